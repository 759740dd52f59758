/**
 * The Blowfish block cipher.
 *
 * @module
 */

export { BlowfishEngine } from "./engine.ts";
