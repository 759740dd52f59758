// The words of a key schedule and of the tables. The TypeScript and the AssemblyScript side both
// import this file.

/** The size of a block in bytes. */
export const BLOCK_SIZE = 0;
/** The number of rounds. */
export const ROUNDS = 1;
/** For rows 1 to 3: how many bytes after the start of a column lies the byte that shifts into it. */
export const SHIFTS = 2;
/** Room for two states, each written twice in a row so that a shift need not wrap around. */
export const STATES = 8;
/** The words of one state, written twice. */
export const STATE_WORDS = 16;
/** The round keys in the order of use, with row 0 in the low byte of a column. */
export const KEYS = 40;

/** The words of one round's table: for each row and each byte, the column that it turns into. */
export const TABLE_WORDS = 1024;
/** The table for encryption. That of its last round, which does not mix, comes right after it. */
export const FORWARD = 0;
/** The same two tables for decryption. */
export const INVERSE = 2048;
