/**
 * The RC5 block cipher, with 32-bit and 64-bit words.
 *
 * @module
 */

export { RC532Engine } from "./engine32.ts";
export { RC564Engine } from "./engine64.ts";
export { RC5Parameters } from "./parameters.ts";
