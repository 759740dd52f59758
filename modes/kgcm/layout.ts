// The memory of the hash kernel. The TypeScript and the AssemblyScript side both import this file.

/** The hash so far: one block of up to 64 bytes. */
export const STATE = 0;
/** A product before its reduction: two blocks. */
export const PRODUCT = 64;
/**
 * 32 bytes for each byte of a block. The first 16 are that byte of v · H, for v from 0 to 15, and
 * the others that byte of v · x⁴ · H.
 */
export const ROWS = 192;
/** The blocks to hash. */
export const WINDOW = 2304;
/** The most bytes that one call hashes. */
export const WINDOW_SIZE = 16384;
