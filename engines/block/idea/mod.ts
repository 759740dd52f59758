/**
 * The IDEA block cipher.
 *
 * @module
 */

export { IDEAEngine } from "./engine.ts";
