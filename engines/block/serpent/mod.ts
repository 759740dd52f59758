/**
 * The Serpent block cipher.
 *
 * @module
 */

export { SerpentEngine, TnepresEngine } from "./engine.ts";
