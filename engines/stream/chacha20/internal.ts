/**
 * ChaCha for Merlon's own packages. It may change in any release.
 *
 * @module
 */

export { EXTENDED_NONCE_SIZE, shortenNonce } from "./extended_nonce.ts";
export { Keystream } from "./keystream.ts";
export { BLOCK_SIZE } from "./layout.ts";
