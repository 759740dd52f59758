/**
 * Adapters from lightweight symmetric classes to JCE services. They may change in any release.
 *
 * @module
 */

export * from "./block_cipher.ts";
export type * from "./construction.ts";
export * from "./double_cbc.ts";
export * from "./exceptions.ts";
export * from "./key_generator.ts";
export * from "./keys.ts";
export * from "./mac.ts";
export * from "./password_keys.ts";
export * from "./pieces.ts";
export * from "./short_aead.ts";
export * from "./short_call.ts";
export * from "./stream_cipher.ts";
export * from "./symmetric_spi.ts";
