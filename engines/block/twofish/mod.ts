/**
 * The Twofish block cipher.
 *
 * @module
 */

export { TwofishEngine } from "./engine.ts";
