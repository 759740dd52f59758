/**
 * Building blocks for Merlon's own packages. They may change in any release.
 *
 * @module
 */

export { checkDigest } from "./check_digest.ts";
