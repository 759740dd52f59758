/**
 * The SEED block cipher.
 *
 * @module
 */

export { SEEDEngine } from "./engine.ts";
