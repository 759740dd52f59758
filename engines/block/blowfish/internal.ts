/**
 * Building blocks for Merlon's own packages. They may change in any release.
 *
 * @module
 */

export { BLOWFISH } from "./engine.ts";
