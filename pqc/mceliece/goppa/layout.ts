// The memory of the kernel.

/** The sum of the chosen rows, with room for the widest row. */
export const SUM = 0;
/** A bit for each row, which says whether to add it. */
export const CHOICE = 1024;
/** The rows. They stay between calls, and all before them is wiped. */
export const ROWS = 2048;
/** How many bytes of each row one pass sums. It may run past a row's end, into bytes that are ignored. */
export const PASS = 128;
/** How many bytes of rows fit. */
export const ROWS_SIZE = 131072 - ROWS - PASS;
