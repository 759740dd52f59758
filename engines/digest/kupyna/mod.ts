/**
 * The Kupyna hash function of DSTU 7564, and its MAC.
 *
 * @module
 */

export { DSTU7564Digest } from "./digest.ts";
export { DSTU7564Mac } from "./mac.ts";
