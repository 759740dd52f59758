/**
 * The services of the McEliece ciphers, for Merlon's own packages. They may change in any release.
 *
 * @module
 */

export { Cca2Cipher } from "./cca2_cipher.ts";
export { CCA2_KEYS } from "./cca2_keys.ts";
export { cca2Generator, plainGenerator } from "./generators.ts";
export { PlainCipher } from "./plain_cipher.ts";
export { PLAIN_KEYS } from "./plain_keys.ts";
