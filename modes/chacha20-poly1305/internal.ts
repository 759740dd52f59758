/**
 * ChaCha20-Poly1305 without a cipher around it. It may change in any release.
 *
 * @module
 */

export { nativeFor } from "./native.ts";
export { shortChaChaPoly, takesShort } from "./short.ts";
