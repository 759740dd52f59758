/**
 * What the public-key ciphers share.
 *
 * @module
 */

export * from "./key_request.ts";
export * from "./numbers.ts";
export * from "./one_block_cipher.ts";
export * from "./primes.ts";
export { expand } from "./paddings.ts";
