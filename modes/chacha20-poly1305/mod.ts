/**
 * The ChaCha20-Poly1305 authenticated cipher.
 *
 * @module
 */

export { ChaCha20Poly1305 } from "./cipher.ts";
