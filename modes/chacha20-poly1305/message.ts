import type { Packet, Sealer } from "@merlon/mode-base/aead";
import { BLOCK_SIZE, type Keystream } from "@merlon/chacha20/internal";
import type { Bytes } from "@merlon/core";
import {
  constantTimeEqual,
  EMPTY,
  lazy,
  privateBytes,
  range,
  SHORT_TEXT,
  wipe,
} from "@merlon/core/internal";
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

/** Working space for all messages. It holds no secret between calls. */
const scratch = /* @__PURE__ */ lazy(() => ({
  oneTimeKey: new Uint8Array(32),
  lengths: new Uint8Array(16),
  authenticator: new Authenticator(false),
}));

/** The construction of RFC 8439, 2.8, for one message. */
export class Message implements Sealer {
  readonly #keystream: Keystream;
  readonly #authenticator: Authenticator;
  #aadLength = 0;
  #length = 0;

  /** The caller sets and wipes the key of `keystream`. Only a message in parts needs an `authenticator`. */
  constructor(keystream: Keystream, authenticator: Authenticator = scratch().authenticator) {
    this.#keystream = keystream;
    this.#authenticator = authenticator;
  }

  /**
   * Makes the one-time key and takes in the associated data. A short `text` is enciphered in the
   * same call, into `output`.
   */
  start({ nonce, aad }: Packet, text: Uint8Array = EMPTY, output: Uint8Array = EMPTY): this {
    const { oneTimeKey } = scratch();
    this.#keystream.setNonce(nonce);
    this.#keystream.applyAfter(oneTimeKey, text, output);
    this.#authenticator.setKey(oneTimeKey);
    wipe(oneTimeKey);
    this.#authenticator.absorb(aad);
    this.#aadLength = aad.length;
    return this;
  }

  /** Encrypts whole blocks. */
  update(plaintext: Uint8Array, output: Uint8Array): void {
    this.#authenticator.absorb(this.#crypt(plaintext, output));
    this.#length += plaintext.length;
  }

  /** Writes the rest of the ciphertext and then the tag, which it also returns. */
  finish(plaintext: Uint8Array, output: Uint8Array): Bytes {
    return this.#end(this.#crypt(plaintext, output), output);
  }

  /** `start` and `finish` in one step. */
  seal(packet: Packet, plaintext: Uint8Array, output: Uint8Array): Bytes {
    if (plaintext.length > SHORT_TEXT) return this.start(packet).finish(plaintext, output);
    return this.start(packet, plaintext, output).#end(range(output, 0, plaintext.length), output);
  }

  /** Decrypts a whole message, and returns what `seal` did if `tag` is right. See `AeadScheme.open`. */
  open(packet: Packet, sealed: Uint8Array, output: Uint8Array): Bytes | undefined {
    const text = range(sealed, 0, output.length);
    const tag = range(sealed, output.length);
    const short = text.length <= SHORT_TEXT;
    const expected = this.start(packet, short ? text : EMPTY, output).#authenticate(text);
    if (!constantTimeEqual(expected, tag)) return void wipe(expected); // It would be a forgery.
    if (!short) this.#crypt(text, output);
    return expected;
  }

  /** Wipes the one-time key. */
  destroy(): void {
    this.#authenticator.destroy();
  }

  #crypt(input: Uint8Array, output: Uint8Array): Uint8Array {
    this.#keystream.apply(1 + this.#length / BLOCK_SIZE, input, output);
    return range(output, 0, input.length);
  }

  #end(ciphertext: Uint8Array, output: Uint8Array): Bytes {
    const tag = this.#authenticate(ciphertext);
    output.set(tag, ciphertext.length);
    return tag;
  }

  /** Takes in the last of the ciphertext, wipes the one-time key, and returns the tag. */
  #authenticate(ciphertext: Uint8Array): Bytes {
    const { lengths } = scratch();
    writeLengths(this.#aadLength, this.#length + ciphertext.length, lengths);
    this.#authenticator.absorb(ciphertext, lengths);
    const tag = this.#authenticator.finish(privateBytes(16));
    this.destroy();
    return tag;
  }
}
