import type { Packet, Sealer } from "@merlon/aead";
import { BLOCK_SIZE, type Keystream } from "@merlon/chacha20/internal";
import type { Bytes } from "@merlon/core";
import { constantTimeEqual, range } from "@merlon/core/internal";
import { Authenticator } from "@merlon/poly1305/internal";

/** The construction of RFC 8439, 2.8, for one message after another. */
export class Message implements Sealer {
  readonly #keystream: Keystream;
  readonly #authenticator = new Authenticator();
  // Kept between messages, because making an array costs as much as encrypting a short one.
  readonly #oneTimeKey = new Uint8Array(32);
  readonly #lengths = new Uint8Array(16);
  #aadLength = 0;
  #length = 0;

  /** The caller sets and wipes the key of `keystream`. */
  constructor(keystream: Keystream) {
    this.#keystream = keystream;
  }

  /** Makes the one-time key from block 0, and takes in the associated data. */
  start({ nonce, aad }: Packet): this {
    const key = this.#oneTimeKey;
    this.#keystream.setNonce(nonce);
    this.#keystream.apply(0, key, key);
    this.#authenticator.setKey(key);
    key.fill(0);
    this.#authenticator.absorb(aad);
    this.#aadLength = aad.length;
    this.#length = 0;
    return this;
  }

  /** Encrypts whole blocks, or the end of the message. */
  update(plaintext: Uint8Array, output: Uint8Array): void {
    this.#keystream.apply(1 + this.#length / BLOCK_SIZE, plaintext, output);
    this.#authenticator.absorb(range(output, 0, plaintext.length));
    this.#length += plaintext.length;
  }

  /** Writes the rest of the ciphertext and then the tag, which it also returns. */
  finish(plaintext: Uint8Array, output: Uint8Array): Bytes {
    this.update(plaintext, output);
    const tag = this.#tag();
    output.set(tag, plaintext.length);
    return tag;
  }

  /** Decrypts a whole message if `tag` is right, and returns whether it is. */
  open(ciphertext: Uint8Array, tag: Uint8Array, output: Uint8Array): boolean {
    this.#authenticator.absorb(ciphertext);
    this.#length = ciphertext.length;
    const expected = this.#tag(), authentic = constantTimeEqual(expected, tag);
    expected.fill(0);
    if (authentic) this.#keystream.apply(1, ciphertext, output);
    return authentic;
  }

  /** Wipes the one-time key. */
  destroy(): void {
    this.#authenticator.destroy();
  }

  #tag(): Bytes {
    const lengths = this.#lengths;
    for (let i = 0, aad = this.#aadLength, text = this.#length; i < 8; i++) {
      lengths[i] = aad;
      lengths[8 + i] = text;
      aad /= 256;
      text /= 256;
    }
    this.#authenticator.absorb(lengths);
    const tag = this.#authenticator.finish();
    this.destroy();
    return tag;
  }
}
