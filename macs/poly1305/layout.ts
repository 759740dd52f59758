// The memory of Poly1305's routines. The TypeScript and the AssemblyScript side both import this
// file. Numbers are little-endian.

/** The size in bytes of a block, and of a tag. */
export const BLOCK_SIZE = 16;
/** The clamped multiplier r. */
export const R = 0;
/** The pad s, which the routines do not read. */
export const S = 16;
/** The accumulator: five 32-bit words, reduced to less than twice the prime 2¹³⁰ − 5. */
export const H = 32;
/** Where those three end. */
export const STATE_SIZE = 52;
/** The message. */
export const WINDOW = 64;
/** The most bytes that one call takes in. */
export const WINDOW_SIZE = 16384;
