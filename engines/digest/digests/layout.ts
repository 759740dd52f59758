// The memory of the kernel, and the numbers of its compression functions.

/** The compression function of MD5. */
export const MD5 = 0;
/** The compression function of SHA-1. */
export const SHA1 = 1;
/** The compression function of SHA-224 and SHA-256. */
export const SHA256 = 2;
/** The compression function of SHA-384 and the SHA-512s. */
export const SHA512 = 3;
/** The compression function of SM3. */
export const SM3 = 4;

/** The chaining value, in the byte order of the digest. The working space follows it. */
export const STATE = 0;
/** The size of the largest chaining value. */
export const STATE_SIZE = 64;
/** The working space of the compression functions. */
export const SCHEDULE = 384;
/** Where the input goes. */
export const WINDOW = 1152;
/** How much input fits. */
export const WINDOW_SIZE = 16384;
