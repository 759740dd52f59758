// The memory of the kernel.

/** The chaining value. */
export const STATE = 0;
/** The two states between which the rounds alternate, each written twice over. */
export const ROUND_STATES = 128;
/** Where the input goes. */
export const WINDOW = 640;
/** How much input fits. */
export const WINDOW_SIZE = 16384;
/** Kalyna's table of SubBytes and MixColumns. */
export const TABLE = 32768;
