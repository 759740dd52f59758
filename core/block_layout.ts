// The memory of a block kernel. The TypeScript and the AssemblyScript side both import this file.

/** The CBC chaining value or the counter: one block of up to 64 bytes. */
export const CHAIN = 0;
/** The key schedule: up to 8 KiB, copied in for each call and wiped after it. */
export const SCHEDULE = 256;
/** The data, processed in place. */
export const WINDOW = 9216;
/** The most bytes that one call processes. */
export const WINDOW_SIZE = 16384;
/** A second window, for keystream or saved ciphertext. */
export const SPARE = 26624;
/** A kernel may round its work up to a multiple of this many bytes. The excess is wiped too. */
export const OVERRUN = 256;
/** Where the two windows end. An AssemblyScript kernel's static data starts here. */
export const WINDOWS_END = 44032;
/** Constant tables: up to 64 KiB, copied in once. */
export const TABLES = 65536;
