/**
 * Building blocks for Merlon's own packages. They may change in any release.
 *
 * @module
 */

export { MAX_INT } from "./generator.ts";
export { checkIterations, expand, hashParts, pbkdf2 } from "./iteration.ts";
export * from "./text.ts";
