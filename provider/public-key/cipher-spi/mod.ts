/**
 * Bouncy Castle's base classes for public-key ciphers of your own.
 *
 * @module
 */

export { AsymmetricBlockCipher } from "./block_cipher.ts";
export { CipherSpiExt } from "./cipher_spi_ext.ts";
export { AsymmetricHybridCipher } from "./hybrid_cipher.ts";
export type { PendingInput } from "./pending_input.ts";
