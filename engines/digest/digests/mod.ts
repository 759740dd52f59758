/**
 * MD5, SHA-1, the SHA-2 family and RIPEMD-160.
 *
 * @module
 */

export * from "./legacy.ts";
export * from "./sha2.ts";
