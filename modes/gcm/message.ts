import type { Sealer } from "@merlon/aead";
import type { BlockCipher } from "@merlon/core";
import { copyInto, EMPTY, range, transformOf, wipe } from "@merlon/core/internal";
import type { Ghash } from "./ghash.ts";

/** A text of up to this many bytes is enciphered in one call with the mask: eight blocks in all. */
const SHORT = 112;

/** Writes a length in bytes as a big-endian number of bits, 64 wide. */
function writeLength(length: number, bytes: Uint8Array, at: number): void {
  const high = Math.floor(length / 2 ** 29), low = length << 3;
  for (let i = 0; i < 4; i++) {
    bytes[at + i] = high >>> (24 - 8 * i);
    bytes[at + 4 + i] = low >>> (24 - 8 * i);
  }
}

/**
 * The counter and the hash of one message at a time (NIST SP 800-38D, 7.1), under one key. It is
 * used again for the next, because on some hosts its arrays cost more than a short message does.
 */
export class GcmMessage implements Sealer {
  readonly #engine: BlockCipher;
  readonly #ghash: Ghash;
  readonly #counter = new Uint8Array(16);
  readonly #hash = new Uint8Array(16);
  /** The encryption of the first counter block, which hides the hash; then room for a short text. */
  readonly #mask = new Uint8Array(16 + SHORT);
  /** How much of `#mask` is in use: none until the first of the keystream is made. */
  #masked = 0;
  readonly #lengths = new Uint8Array(16);
  #tag = new Uint8Array(16);
  #aadLength = 0;
  #textLength = 0;

  /** `engine` enciphers under the key that `ghash` belongs to. */
  constructor(engine: BlockCipher, ghash: Ghash) {
    this.#engine = engine;
    this.#ghash = ghash;
  }

  /** Starts a message, in place of any that is under way. */
  start(nonce: Uint8Array): this {
    this.destroy();
    if (nonce.length === 12) {
      copyInto(nonce, 0, this.#counter, 0, 12);
      this.#counter[15] = 1;
    } else this.#ghash.update(this.#counter, nonce, this.#lengthBlock(0, nonce.length));
    return this;
  }

  /** Hashes associated data. Only the last piece may end within a block. */
  authenticate(aad: Uint8Array): void {
    if (aad.length > 0) this.#ghash.update(this.#hash, aad);
    this.#aadLength += aad.length;
  }

  /** Applies the next of the keystream, and hashes nothing. */
  crypt(input: Uint8Array, output: Uint8Array): void {
    if (this.#masked === 0) {
      const length = input.length <= SHORT ? input.length : 0;
      const head = range(this.#mask, 0, this.#masked = 16 + length);
      copyInto(input, 0, head, 16, length);
      this.#ctr(head, head);
      copyInto(head, 16, output, 0, length);
      if (length > 0) return;
    }
    if (input.length > 0) this.#ctr(input, output);
  }

  /** Encrypts and hashes whole blocks. */
  update(plaintext: Uint8Array, output: Uint8Array): void {
    this.crypt(plaintext, output);
    this.#ghash.update(this.#hash, range(output, 0, plaintext.length));
    this.#textLength += plaintext.length;
  }

  /** Hashes the last of both inputs. The next message overwrites the array that holds the tag. */
  tag(size: number, aad: Uint8Array, ciphertext: Uint8Array): Uint8Array {
    const lengths = this.#lengthBlock(
      this.#aadLength + aad.length,
      this.#textLength + ciphertext.length,
    );
    const tag = size === this.#tag.length ? this.#tag : this.#tag = new Uint8Array(size);
    this.crypt(EMPTY, EMPTY); // Makes the mask, if no text has.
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
    wipe(this.#counter);
    wipe(this.#hash);
    if (this.#masked > 0) wipe(this.#mask);
    this.#aadLength = this.#textLength = this.#masked = 0;
  }

  #ctr(input: Uint8Array, output: Uint8Array): void {
    transformOf(this.#engine, "ctr", input.length).ctr(this.#counter, "big-endian", input, output);
  }

  #lengthBlock(first: number, second: number): Uint8Array {
    writeLength(first, this.#lengths, 0);
    writeLength(second, this.#lengths, 8);
    return this.#lengths;
  }
}
