/**
 * Building blocks for Merlon's own packages. They may change in any release.
 *
 * @module
 */

export { BLOWFISH } from "./engine.ts";
export { piWords } from "./pi.ts";
export { crypt, f } from "./rounds.ts";
