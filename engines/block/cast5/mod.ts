/**
 * The CAST-128 block cipher.
 *
 * @module
 */

export { CAST5Engine } from "./engine.ts";
