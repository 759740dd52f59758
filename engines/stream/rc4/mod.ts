/**
 * The RC4 stream cipher.
 *
 * @module
 */

export { RC4Engine } from "./engine.ts";
