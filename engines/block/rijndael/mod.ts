/**
 * The Rijndael block cipher.
 *
 * @module
 */

export { RijndaelEngine } from "./engine.ts";
