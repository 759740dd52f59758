// Byte offsets that the TypeScript and the AssemblyScript side share.

// The tables. Each has 4 rows of 256 columns of 8 bytes.

/** SubBytes, then MixColumns. */
export const ROUND = 0;
/** The inverse of SubBytes, then the inverse of MixColumns. */
export const INVERSE_ROUND = 8192;
/** The inverse of MixColumns alone. */
export const UNMIX = 16384;
/** The inverse of SubBytes alone. */
export const UNSUBSTITUTE = 24576;
/** The size of all four. */
export const TABLES_SIZE = 32768;

// The key schedule.

/** A word that holds the block size in bytes. */
export const BLOCK_SIZE = 0;
/** A word that holds the offset of the last round key. */
export const LAST_KEY = 4;
/** A block of zeros, to stand for the key of a round that XORs none. */
export const ZEROS = 16;
/** The kernel's working state. Here it is wiped along with the keys. */
export const STATE = 80;
/** The round keys, in the order of their use. */
export const KEYS = 144;
