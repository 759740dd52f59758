/**
 * The ARIA block cipher.
 *
 * @module
 */

export { ARIAEngine } from "./engine.ts";
