import type { Packet, Sealer } from "@merlon/aead";
import { BLOCK_SIZE, type Keystream } from "@merlon/chacha20/internal";
import type { Bytes } from "@merlon/core";
import { constantTimeEqual, range } from "@merlon/core/internal";
import { Authenticator } from "@merlon/poly1305/internal";

/** One message of the construction in RFC 8439, 2.8. It has the keystream to itself until it ends. */
export class Message implements Sealer {
  readonly #keystream: Keystream;
  readonly #authenticator = new Authenticator();
  readonly #aadLength: number;
  #length = 0;

  /** Makes the one-time key from block 0, and takes in the associated data. */
  constructor(keystream: Keystream, { nonce, aad }: Packet) {
    const key = new Uint8Array(32);
    keystream.setNonce(nonce);
    keystream.apply(0, key, key);
    this.#authenticator.setKey(key);
    key.fill(0);
    this.#authenticator.absorb(aad);
    this.#keystream = keystream;
    this.#aadLength = aad.length;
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
    const lengths = new Uint8Array(16);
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
