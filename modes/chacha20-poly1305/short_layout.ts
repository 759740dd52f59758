// The memory of the kernel for short messages. The TypeScript and the AssemblyScript side both
// import this file. It starts like ChaCha's own, whose window holds block 0 and then the text.

/** The key, in ChaCha's state. */
export const KEY = 16;
/** The nonce, in ChaCha's state. */
export const NONCE = 52;
/** The text, processed in place, and then its tag. */
export const TEXT = 128;
/** The associated data. What else is authenticated is put after it. */
export const AAD = 8192;
