// The words of a schedule, which the TypeScript and the AssemblyScript side share.

/** 1 for XTEA, 0 for TEA. */
export const IS_XTEA = 0;
/** TEA's four words of key. */
export const KEY = 1;
/** A word for each round: TEA's sum, or XTEA's sum plus a word of the key. */
export const SUMS = 5;
/** The rounds, two to a cycle. */
export const ROUNDS = 64;
