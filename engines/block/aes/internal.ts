/**
 * AES without an engine around it. It may change in any release.
 *
 * @module
 */

export { FORWARD_AES } from "./algorithm.ts";
export { shortKernel } from "./short.ts";
