/**
 * The Camellia block cipher.
 *
 * @module
 */

export { CamelliaEngine } from "./engine.ts";
