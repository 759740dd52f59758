/**
 * The RC2 block cipher.
 *
 * @module
 */

export { RC2Engine } from "./engine.ts";
export { RC2Parameters } from "./parameters.ts";
