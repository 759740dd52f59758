/**
 * The authenticated ciphers ChaCha20-Poly1305 and XChaCha20-Poly1305.
 *
 * @module
 */

export { ChaCha20Poly1305 } from "./cipher.ts";
export { XChaCha20Poly1305 } from "./extended.ts";
