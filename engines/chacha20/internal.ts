/**
 * ChaCha for Merlon's own packages. It may change in any release.
 *
 * @module
 */

export { ChaChaCipher, RFC_8439 } from "./cipher.ts";
export { Keystream } from "./keystream.ts";
export { BLOCK_SIZE } from "./layout.ts";
