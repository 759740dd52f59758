// The memory of ChaCha's routines. The TypeScript and the AssemblyScript side both import this file.

/** The size in bytes of a state, and so of a block of keystream. */
export const BLOCK_SIZE = 64;
/** The state of the first block: constants, key, counter and nonce. */
export const STATE = 0;
/** The counter in it. The routines count in these 32 bits alone. */
export const COUNTER = 48;
/** The data, processed in place. */
export const WINDOW = 64;
/** The most bytes that one call processes. */
export const WINDOW_SIZE = 16384;
/** The routines may round their work up to a multiple of this many bytes. */
export const GROUP_SIZE = 256;
