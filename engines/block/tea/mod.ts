/**
 * The TEA and XTEA block ciphers.
 *
 * @module
 */

export { TEAEngine, XTEAEngine } from "./engine.ts";
