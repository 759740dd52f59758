/**
 * MD4, MD5, SHA-1, the SHA-2 family, RIPEMD-160, SM3, BLAKE2 and BLAKE3.
 *
 * @module
 */

export * from "./blake2.ts";
export * from "./blake3.ts";
export * from "./blake3_mac.ts";
export * from "./blake3_parameters.ts";
export * from "./legacy.ts";
export * from "./md4.ts";
export * from "./sha2.ts";
export * from "./sm3.ts";
