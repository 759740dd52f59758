/**
 * The RC6 block cipher.
 *
 * @module
 */

export { RC6Engine } from "./engine.ts";
export { KeySize, RC6Cipher } from "./rc6_cipher.ts";
