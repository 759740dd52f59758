import type { Packet, Sealer } from "@merlon/mode-base/aead";
import { BLOCK_SIZE, type Keystream } from "@merlon/chacha20/internal";
import type { Bytes } from "@merlon/core";
import {
  constantTimeEqual,
  copyInto,
  EMPTY,
  lazy,
  Prefixes,
  privateBytes,
  range,
} from "@merlon/core/internal";
import { Authenticator } from "@merlon/poly1305/internal";

/** A text of up to this many bytes is enciphered in one call with the one-time key. */
const SHORT = 3 * BLOCK_SIZE;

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
const scratch = /* @__PURE__ */ lazy(() => {
  // Block 0 of the keystream, and then room for a short text.
  const blocks = new Uint8Array(BLOCK_SIZE + SHORT);
  return {
    head: new Prefixes(blocks),
    shortText: new Prefixes(blocks, BLOCK_SIZE),
    lengths: new Uint8Array(16),
  };
});

/** The construction of RFC 8439, 2.8, for one message after another. */
export class Message implements Sealer {
  readonly #keystream: Keystream;
  readonly #authenticator = new Authenticator();
  readonly #tag = privateBytes(16);
  #aadLength = 0;
  #length = 0;

  /** The caller sets and wipes the key of `keystream`. */
  constructor(keystream: Keystream) {
    this.#keystream = keystream;
  }

  /**
   * Makes the one-time key and takes in the associated data. A short `text` is enciphered in the
   * same call, into `output`.
   */
  start({ nonce, aad }: Packet, text: Uint8Array = EMPTY, output: Uint8Array = EMPTY): this {
    const head = scratch().head.of(BLOCK_SIZE + text.length);
    copyInto(text, 0, head, BLOCK_SIZE, text.length);
    this.#keystream.setNonce(nonce);
    this.#keystream.apply(0, head, head);
    this.#authenticator.setKey(head);
    if (text.length > 0) output.set(scratch().shortText.of(text.length));
    head.fill(0);
    this.#authenticator.absorb(aad);
    this.#aadLength = aad.length;
    this.#length = 0;
    return this;
  }

  /** Encrypts whole blocks. */
  update(plaintext: Uint8Array, output: Uint8Array): void {
    this.#authenticator.absorb(this.#crypt(plaintext, output));
    this.#length += plaintext.length;
  }

  /** Writes the rest of the ciphertext and then the tag. The next message overwrites the result. */
  finish(plaintext: Uint8Array, output: Uint8Array): Bytes {
    return this.#end(this.#crypt(plaintext, output), output);
  }

  /** `start` and `finish` in one step. */
  seal(packet: Packet, plaintext: Uint8Array, output: Uint8Array): Bytes {
    if (plaintext.length > SHORT) return this.start(packet).finish(plaintext, output);
    return this.start(packet, plaintext, output).#end(range(output, 0, plaintext.length), output);
  }

  /** Decrypts a whole message, and returns what `seal` did if `tag` is right. See `AeadScheme.open`. */
  open(packet: Packet, text: Uint8Array, tag: Uint8Array, output: Uint8Array): Bytes | undefined {
    const short = text.length <= SHORT;
    this.start(packet, short ? text : EMPTY, output);
    const authentic = constantTimeEqual(this.#authenticate(text), tag);
    if (!authentic) this.#tag.fill(0); // It would be a forgery.
    else if (!short) this.#crypt(text, output);
    this.destroy();
    return authentic ? this.#tag : undefined;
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
    output.set(this.#authenticate(ciphertext), ciphertext.length);
    this.destroy();
    return this.#tag;
  }

  /** Takes in the last of the ciphertext, and returns the tag. */
  #authenticate(ciphertext: Uint8Array): Bytes {
    const { lengths } = scratch();
    writeLengths(this.#aadLength, this.#length + ciphertext.length, lengths);
    this.#authenticator.absorb(ciphertext, lengths);
    return this.#authenticator.finish(this.#tag);
  }
}
