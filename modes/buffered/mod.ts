/**
 * Buffering and padding for block ciphers. Bouncy Castle has had several names for each class.
 *
 * @module
 */

export {
  BufferedBlockCipher,
  BufferedBlockCipher as DefaultBufferedBlockCipher,
  BufferedBlockCipher as DefaultBufferedMultiBlockCipher,
} from "./buffered.ts";
export {
  PaddedBufferedBlockCipher,
  PaddedBufferedBlockCipher as PaddedBlockCipher,
  PaddedBufferedBlockCipher as PaddedBufferedMultiBlockCipher,
} from "./padded.ts";
