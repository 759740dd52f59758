import type { Packet, Sealer } from "@merlon/mode-base/aead";
import { BLOCK_SIZE, type Keystream } from "@merlon/chacha20/internal";
import type { Bytes } from "@merlon/core";
import { constantTimeEqual, privateBytes, range, wipe } from "@merlon/core/internal";
import { Authenticator } from "@merlon/poly1305/internal";

/** Writes the last block that is authenticated: both lengths in bytes, little-endian in 64 bits. */
export function writeLengths(aad: number, text: number, block: Uint8Array): void {
  for (let i = 0; i < 4; i++) {
    block[i] = aad >>> 8 * i;
    block[4 + i] = (aad / 2 ** 32) >>> 8 * i;
    block[8 + i] = text >>> 8 * i;
    block[12 + i] = (text / 2 ** 32) >>> 8 * i;
  }
}

/** The construction of RFC 8439, 2.8, for one message of any length. */
export class Message implements Sealer {
  readonly #keystream: Keystream;
  readonly #authenticator = new Authenticator();
  readonly #aadLength: number;
  #length = 0;

  /** Makes the one-time key and takes in the associated data. The caller sets and wipes the key. */
  constructor(keystream: Keystream, { nonce, aad }: Packet) {
    const oneTimeKey = privateBytes(32);
    keystream.setNonce(nonce);
    keystream.apply(0, oneTimeKey, oneTimeKey);
    this.#keystream = keystream;
    this.#authenticator.setKey(oneTimeKey);
    wipe(oneTimeKey);
    this.#authenticator.absorb(aad);
    this.#aadLength = aad.length;
  }

  /** Encrypts whole blocks. */
  update(plaintext: Uint8Array, output: Uint8Array): void {
    this.#authenticator.absorb(this.#crypt(plaintext, output));
    this.#length += plaintext.length;
  }

  /** Writes the rest of the ciphertext and then the tag, which it also returns. */
  finish(plaintext: Uint8Array, output: Uint8Array): Bytes {
    const tag = this.#authenticate(this.#crypt(plaintext, output));
    output.set(tag, plaintext.length);
    return tag;
  }

  /** Decrypts a whole message if its tag is right, and then returns that. */
  open(sealed: Uint8Array, output: Uint8Array): Bytes | undefined {
    const text = range(sealed, 0, output.length);
    const tag = this.#authenticate(text);
    if (!constantTimeEqual(tag, range(sealed, output.length))) return void wipe(tag); // A forgery.
    this.#crypt(text, output);
    return tag;
  }

  /** Wipes the one-time key. */
  destroy(): void {
    this.#authenticator.destroy();
  }

  #crypt(input: Uint8Array, output: Uint8Array): Uint8Array {
    this.#keystream.apply(1 + this.#length / BLOCK_SIZE, input, output);
    return range(output, 0, input.length);
  }

  /** Takes in the last of the ciphertext, wipes the one-time key, and returns the tag. */
  #authenticate(ciphertext: Uint8Array): Bytes {
    const lengths = privateBytes(16);
    writeLengths(this.#aadLength, this.#length + ciphertext.length, lengths);
    this.#authenticator.absorb(ciphertext, lengths);
    const tag = this.#authenticator.finish(privateBytes(16));
    this.destroy();
    return tag;
  }
}
