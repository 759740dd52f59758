// What `block_modes.ts` needs from a cipher. The build puts each `*.cipher.ts` in this file's place.

/** The size of a block in bytes: a multiple of 4. */
export declare function blockSize(): i32;

/**
 * Enciphers the blocks from `start` up to `end` in place, under the schedule at `SCHEDULE`. Given
 * more than one block, it may go on for less than `OVERRUN` bytes past `end`.
 */
export declare function encrypt(start: i32, end: i32): void;

/** The inverse of `encrypt`. It may go on past `end` even for one block. */
export declare function decrypt(start: i32, end: i32): void;

/**
 * Optional, where it pays to do this in the kernel: turns the `length` bytes of a key at `WINDOW`
 * into the schedule, for both directions, and returns the size of that. The build exports it.
 */
export declare function expandKey(length: i32): i32;

/**
 * Optional, for 8-byte blocks: CBC encryption in place, with `chain` as the block before `start`.
 * Each block waits for the last, so it pays to keep that one in registers, in the rounds' own form.
 */
export declare function encryptChain(start: i32, end: i32, chain: u64): void;

/** The same for 16-byte blocks. */
export declare function encryptVectorChain(start: i32, end: i32, chain: v128): void;
