// The memory of the kernel.

/** The 200 bytes of the state, and as many that the permutation works in. */
export const STATE = 0;
/** Where the input goes. */
export const WINDOW = 512;
/** How much input fits. */
export const WINDOW_SIZE = 16384;
