// The words of a key schedule. The TypeScript and the AssemblyScript side both import this file.

/** The number of rounds. The schedule starts with four words for each, and four more. */
export const ROUNDS = 32;
/** The word after them: 1 for Tnepres, which reverses the bytes of each block, and else 0. */
export const REVERSED = 132;
