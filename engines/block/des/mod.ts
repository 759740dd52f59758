/**
 * The DES block cipher.
 *
 * @module
 */

export { DESEngine } from "./engine.ts";
