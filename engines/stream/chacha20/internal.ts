/**
 * ChaCha for Merlon's own packages. It may change in any release.
 *
 * @module
 */

export { Keystream } from "./keystream.ts";
export { BLOCK_SIZE } from "./layout.ts";
