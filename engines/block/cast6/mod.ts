/**
 * The CAST-256 block cipher.
 *
 * @module
 */

export { CAST6Engine } from "./engine.ts";
