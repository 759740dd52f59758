/**
 * The SM4 block cipher.
 *
 * @module
 */

export { SM4Engine } from "./engine.ts";
