/**
 * Kalyna, the block cipher of DSTU 7624:2014.
 *
 * @module
 */

export { DSTU7624Engine } from "./engine.ts";
