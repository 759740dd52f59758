// The memory in which modes are built on the host's ECB. The TypeScript and the AssemblyScript side
// both import this file.

/** The most bytes that one call XORs. */
export const WINDOW_SIZE = 8192;
/** The data, processed in place. */
export const WINDOW = 0;
/** What is XORed into it. */
export const MASK = 8192;
/** The host returns its output in new arrays. Pieces of this size are still cached when we copy. */
export const PIECE = 65536;
/** One piece of counter blocks. */
export const COUNTERS = 65536;
