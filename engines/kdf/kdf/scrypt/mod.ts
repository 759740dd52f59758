/**
 * scrypt, the memory-hard derivation of keys from passwords.
 *
 * @module
 */

export { ScryptKeySpec } from "./key_spec.ts";
export { SCrypt } from "./scrypt.ts";
