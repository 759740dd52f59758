// The memory of GHASH. The TypeScript and the AssemblyScript side both import this file.

/** How many blocks share one reduction. */
export const LANES = 4;
/** The running hash: one block. */
export const STATE = 0;
/** What was derived from the powers of H: copied in for each call and wiped after it. */
export const KEY = 64;
/** The size in bytes of that. */
export const KEY_SIZE = 2048;
/** The data. The `LANES - 1` blocks before it stay zero. */
export const WINDOW = 2176;
/** The most bytes that one call hashes. */
export const WINDOW_SIZE = 16384;
