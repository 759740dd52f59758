import type { Sealer } from "@merlon/aead";
import type { BlockCipher } from "@merlon/core";
import { copyInto, EMPTY, range, transformOf } from "@merlon/core/internal";
import type { Ghash } from "./ghash.ts";

/** The block that ends a hash: two lengths in bits, of 64 bits each. */
function lengthBlock(first: number, second: number): Uint8Array {
  const block = new Uint8Array(16);
  for (let at = 7, bits = 8 * first; bits >= 1; at--, bits /= 256) block[at] = bits;
  for (let at = 15, bits = 8 * second; bits >= 1; at--, bits /= 256) block[at] = bits;
  return block;
}

/** The counter and the hash of one message (NIST SP 800-38D, 7.1). */
export class GcmMessage implements Sealer {
  readonly #engine: BlockCipher;
  readonly #ghash: Ghash;
  readonly #counter = new Uint8Array(16);
  readonly #hash = new Uint8Array(16);
  /** The encryption of the first counter block, which hides the hash in the tag. */
  readonly #mask = new Uint8Array(16);
  #aadLength = 0;
  #textLength = 0;

  /** `engine` enciphers under the key that `ghash` belongs to. */
  constructor(engine: BlockCipher, ghash: Ghash, nonce: Uint8Array) {
    this.#engine = engine;
    this.#ghash = ghash;
    if (nonce.length === 12) {
      copyInto(nonce, 0, this.#counter, 0, 12);
      this.#counter[15] = 1;
    } else ghash.update(this.#counter, nonce, lengthBlock(0, nonce.length));
    this.crypt(this.#mask, this.#mask);
  }

  /** Hashes associated data. Only the last piece may end within a block. */
  authenticate(aad: Uint8Array): void {
    if (aad.length > 0) this.#ghash.update(this.#hash, aad);
    this.#aadLength += aad.length;
  }

  /** Applies the next of the keystream, and hashes nothing. */
  crypt(input: Uint8Array, output: Uint8Array): void {
    if (input.length === 0) return;
    transformOf(this.#engine, "ctr", input.length).ctr(this.#counter, "big-endian", input, output);
  }

  /** Encrypts and hashes whole blocks. */
  update(plaintext: Uint8Array, output: Uint8Array): void {
    this.crypt(plaintext, output);
    this.#ghash.update(this.#hash, range(output, 0, plaintext.length));
    this.#textLength += plaintext.length;
  }

  /** Hashes the last of the associated data and of the ciphertext, and returns the tag. */
  tag(size: number, aad: Uint8Array, ciphertext: Uint8Array): Uint8Array<ArrayBuffer> {
    const lengths = lengthBlock(this.#aadLength + aad.length, this.#textLength + ciphertext.length);
    const tag = new Uint8Array(size);
    this.#ghash.update(this.#hash, aad, ciphertext, lengths);
    for (let i = 0; i < size; i++) tag[i] = this.#hash[i] ^ this.#mask[i];
    return tag;
  }

  /** Encrypts the last of the message, and fills the rest of `output` with the tag. */
  finish(plaintext: Uint8Array, output: Uint8Array, aad: Uint8Array = EMPTY): Uint8Array {
    const { length } = plaintext;
    this.crypt(plaintext, output);
    const tag = this.tag(output.length - length, aad, range(output, 0, length));
    copyInto(tag, 0, output, length, tag.length);
    this.destroy();
    return tag;
  }

  /** Wipes the counter, the hash and the mask. */
  destroy(): void {
    this.#counter.fill(0);
    this.#hash.fill(0);
    this.#mask.fill(0);
  }
}
