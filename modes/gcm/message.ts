import type { Sealer } from "@merlon/mode-base/aead";
import {
  copyInto,
  EMPTY,
  type KeyedEngine,
  lazy,
  privateBytes,
  range,
  SHORT_TEXT,
} from "@merlon/core/internal";
import type { Ghash } from "./ghash.ts";

/** A cipher with 16-byte blocks, under one key. */
export type Encipherer = Pick<KeyedEngine, "transform">;

const lengths = /* @__PURE__ */ lazy(() => new Uint8Array(16));

/** Writes a length in bytes as a big-endian number of bits, 64 wide. */
function writeLength(length: number, bytes: Uint8Array, at: number): void {
  const high = Math.floor(length / 2 ** 29);
  const low = length << 3;
  for (let i = 0; i < 4; i++) {
    bytes[at + i] = high >>> (24 - 8 * i);
    bytes[at + 4 + i] = low >>> (24 - 8 * i);
  }
}

/** The block that ends what GHASH takes in. It is valid until the next call. */
export function lengthBlock(first: number, second: number): Uint8Array {
  const block = lengths();
  writeLength(first, block, 0);
  writeLength(second, block, 8);
  return block;
}

/**
 * The counter and the hash of one message at a time (NIST SP 800-38D, 7.1), under one key. It is
 * used again for the next, because on some hosts its arrays cost more than a short message does.
 */
export class GcmMessage implements Sealer {
  readonly #engine: Encipherer;
  readonly #ghash: Ghash;
  readonly #counter = privateBytes(16);
  readonly #hash = privateBytes(16);
  /** The encryption of the first counter block, which hides the hash. */
  readonly #mask = privateBytes(16);
  /** Whether the mask is made. It comes with the first of the keystream. */
  #masked = false;
  #tag = privateBytes(16);
  #aadLength = 0;
  #textLength = 0;

  /** `engine` enciphers under the key that `ghash` belongs to. */
  constructor(engine: Encipherer, ghash: Ghash) {
    this.#engine = engine;
    this.#ghash = ghash;
  }

  /** Starts a message, in place of any that is under way. */
  start(nonce: Uint8Array): this {
    this.destroy();
    if (nonce.length === 12) {
      copyInto(nonce, 0, this.#counter, 0, 12);
      this.#counter[15] = 1;
    } else this.#ghash.update(this.#counter, nonce, lengthBlock(0, nonce.length));
    return this;
  }

  /** Hashes associated data. Only the last piece may end within a block. */
  authenticate(aad: Uint8Array): void {
    if (aad.length > 0) this.#ghash.update(this.#hash, aad);
    this.#aadLength += aad.length;
  }

  /** Applies the next of the keystream, and hashes nothing. Returns the part of `output` that it wrote. */
  crypt(input: Uint8Array, output: Uint8Array): Uint8Array {
    const { length } = input;
    const transform = this.#engine.transform("ctr", length);
    if (!this.#masked && length <= SHORT_TEXT && transform.ctrAfter) {
      transform.ctrAfter(this.#mask, this.#counter, input, output);
      this.#masked = true;
    } else {
      this.#makeMask();
      if (length > 0) this.#ctr(input, output);
    }
    return range(output, 0, length);
  }

  /** Encrypts and hashes whole blocks. */
  update(plaintext: Uint8Array, output: Uint8Array): void {
    this.#ghash.update(this.#hash, this.crypt(plaintext, output));
    this.#textLength += plaintext.length;
  }

  /** Hashes the last of both inputs. The next message overwrites the array that holds the tag. */
  tag(size: number, aad: Uint8Array, ciphertext: Uint8Array): Uint8Array {
    const tag = size === this.#tag.length ? this.#tag : this.#tag = privateBytes(size);
    this.#makeMask();
    const last = lengthBlock(this.#aadLength + aad.length, this.#textLength + ciphertext.length);
    this.#ghash.update(this.#hash, aad, ciphertext, last);
    for (let i = 0; i < size; i++) tag[i] = this.#hash[i] ^ this.#mask[i];
    return tag;
  }

  /** Encrypts the last of the message, and fills the rest of `output` with the tag. */
  finish(plaintext: Uint8Array, output: Uint8Array, aad: Uint8Array = EMPTY): Uint8Array {
    const { length } = plaintext;
    const tag = this.tag(output.length - length, aad, this.crypt(plaintext, output));
    copyInto(tag, 0, output, length, tag.length);
    this.destroy();
    return tag;
  }

  /** Wipes the counter, the hash and the mask. */
  destroy(): void {
    for (let i = 0; i < 16; i++) this.#counter[i] = this.#hash[i] = this.#mask[i] = 0;
    this.#aadLength = this.#textLength = 0;
    this.#masked = false;
  }

  #makeMask(): void {
    if (!this.#masked) this.#ctr(this.#mask, this.#mask);
    this.#masked = true;
  }

  #ctr(input: Uint8Array, output: Uint8Array): void {
    this.#engine.transform("ctr", input.length).ctr(this.#counter, "big-endian", input, output);
  }
}
