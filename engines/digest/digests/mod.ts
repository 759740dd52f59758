/**
 * MD4, MD5, SHA-1, the SHA-2 family, RIPEMD-160 and SM3.
 *
 * @module
 */

export * from "./legacy.ts";
export * from "./md4.ts";
export * from "./sha2.ts";
export * from "./sm3.ts";
