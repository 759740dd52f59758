/**
 * AES without an engine around it. It may change in any release.
 *
 * @module
 */

export { AES } from "./engine.ts";
export { shortKernel } from "./short.ts";
