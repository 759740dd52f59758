// XChaCha20 is ChaCha20 under a key that HChaCha20 derives from the first 16 bytes of its nonce.

import { KeyParameter } from "@merlon/core";
import { copyInto, dataView, privateBytes } from "@merlon/core/internal";
import { Keystream } from "./keystream.ts";
import { BLOCK_SIZE } from "./layout.ts";

/** The length of XChaCha20's nonce in bytes. */
export const EXTENDED_NONCE_SIZE = 24;
/** "expand 32-byte k", as the first four words of a state. */
const CONSTANTS = [0x61707865, 0x3320646e, 0x79622d32, 0x6b206574];

/** The key and the 12-byte nonce for ChaCha20. The caller destroys the key. */
export function shortenNonce(
  key: Uint8Array,
  nonce: Uint8Array,
): { key: KeyParameter; nonce: Uint8Array } {
  const input = dataView(nonce);
  const block = privateBytes(BLOCK_SIZE);
  const keystream = new Keystream();
  keystream.setKey(key);
  keystream.setNonce(nonce.subarray(4, 16));
  keystream.apply(input.getUint32(0, true), block, block);
  keystream.destroy();
  // HChaCha20 is a block's first and last row before the input is added to them.
  const words = dataView(block);
  for (let at = 0; at < 16; at += 4) {
    words.setInt32(at, words.getInt32(at, true) - CONSTANTS[at / 4], true);
    words.setInt32(16 + at, words.getInt32(48 + at, true) - input.getInt32(at, true), true);
  }
  const shortened = { key: new KeyParameter(block, 0, 32), nonce: privateBytes(12) };
  copyInto(nonce, 16, shortened.nonce, 4, 8);
  block.fill(0);
  return shortened;
}
