import type { Bytes } from "@merlon/core";
import {
  constantTimeEqual,
  copyInto,
  dataView,
  type KeyedEngine,
  range,
  xor,
} from "@merlon/core/internal";
import type { Packet, Sealer } from "@merlon/mode-base/aead";
import { BLOCK, DOLLAR, masksOf, Offset, STAR } from "./offsets.ts";

/** The most bytes in one call of the engine. They and their offsets stay in the processor's cache. */
const RUN = 65536;

/** XORs each of the whole blocks of `bytes` into `sum`. */
function fold(sum: Uint8Array, bytes: Uint8Array): void {
  if (bytes.length < 256) {
    for (let i = 0; i < bytes.length; i++) sum[i & (BLOCK - 1)] ^= bytes[i];
    return;
  }
  const view = dataView(bytes);
  for (let column = 0; column < BLOCK; column += 4) {
    let word = 0;
    for (let at = column; at < bytes.length; at += BLOCK) word ^= view.getInt32(at, true);
    for (let i = 0; i < 4; i++) sum[column + i] ^= word >>> 8 * i;
  }
}

/** XORs a partial block, with its padding, into `sum`. */
function foldPadded(sum: Uint8Array, partial: Uint8Array): void {
  xor(partial, sum, sum);
  sum[partial.length] ^= 0x80;
}

/** OCB (RFC 7253, 4) under one key, for one message after another. */
export class OcbMessage implements Sealer {
  readonly #forward: KeyedEngine;
  readonly #masks: Int32Array;
  readonly #offset: Offset;
  readonly #checksum = new Uint8Array(BLOCK);
  /** The hash of the associated data. */
  readonly #hash = new Uint8Array(BLOCK);
  readonly #block = new Uint8Array(BLOCK);
  #tagSize = 0;

  /** `forward` enciphers, and keeps its key for as long as this object is used. */
  constructor(forward: KeyedEngine) {
    this.#forward = forward;
    this.#masks = masksOf(forward);
    this.#offset = new Offset(this.#masks);
  }

  /** Starts a message, in place of any that is under way. */
  start({ nonce, aad, tagSize }: Packet): this {
    this.destroy();
    this.#hashAad(aad);
    this.#offset.start(this.#forward, nonce, tagSize);
    this.#tagSize = tagSize;
    return this;
  }

  /** Encrypts whole blocks. */
  update(plaintext: Uint8Array, output: Uint8Array): void {
    for (let at = 0; at < plaintext.length; at += RUN) {
      // The checksum and the cipher work on one copy, since another thread may change the input.
      const text = range(output, at, Math.min(at + RUN, plaintext.length));
      copyInto(plaintext, at, text, 0, text.length);
      fold(this.#checksum, text);
      this.#crypt(this.#forward, text, text);
    }
  }

  /** Encrypts the last of the message, and fills the rest of `output` with the tag. */
  finish(plaintext: Uint8Array, output: Uint8Array): Bytes {
    const whole = plaintext.length - plaintext.length % BLOCK;
    this.update(range(plaintext, 0, whole), output);
    if (whole < plaintext.length) {
      const partial = range(output, whole, plaintext.length);
      copyInto(plaintext, whole, partial, 0, partial.length);
      foldPadded(this.#checksum, partial);
      xor(partial, this.#pad(), partial);
    }
    const tag = this.#tag();
    output.set(tag, plaintext.length);
    return tag;
  }

  /** Decrypts a whole message with `inverse`, and returns the tag if it is right. */
  open(inverse: KeyedEngine, sealed: Uint8Array, output: Uint8Array): Bytes | undefined {
    const whole = output.length - output.length % BLOCK;
    for (let at = 0; at < whole; at += RUN) {
      const text = range(output, at, Math.min(at + RUN, whole));
      this.#crypt(inverse, range(sealed, at, at + text.length), text);
      fold(this.#checksum, text);
    }
    if (whole < output.length) {
      const partial = range(output, whole);
      xor(range(sealed, whole, output.length), this.#pad(), partial);
      foldPadded(this.#checksum, partial);
    }
    const tag = this.#tag();
    if (constantTimeEqual(tag, range(sealed, output.length))) return tag;
    tag.fill(0); // It would be a forgery.
    return undefined;
  }

  /** Wipes the message so far. */
  destroy(): void {
    this.#offset.clear();
    this.#checksum.fill(0);
    this.#hash.fill(0);
    this.#block.fill(0);
  }

  /** Wipes the masks too. */
  forgetKey(): void {
    this.destroy();
    this.#masks.fill(0);
  }

  #crypt(engine: KeyedEngine, input: Uint8Array, output: Uint8Array): void {
    const offsets = this.#offset.next(input.length);
    xor(input, offsets, output);
    engine.transform("ecb", output.length).ecb(output, output);
    xor(output, offsets, output);
    offsets.fill(0);
  }

  /** The standard's HASH (4.1). It leaves the offset as zeros. */
  #hashAad(aad: Uint8Array): void {
    const whole = aad.length - aad.length % BLOCK;
    for (let at = 0; at < whole; at += RUN) {
      const blocks = this.#offset.next(Math.min(RUN, whole - at));
      xor(blocks, range(aad, at), blocks);
      this.#forward.transform("ecb", blocks.length).ecb(blocks, blocks);
      fold(this.#hash, blocks);
      blocks.fill(0);
    }
    if (whole < aad.length) {
      foldPadded(this.#block, range(aad, whole));
      xor(this.#encipher(STAR, this.#block), this.#hash, this.#hash);
    }
    this.#offset.clear();
  }

  /** Adds a mask to the offset, and enciphers the XOR of that and `block`. */
  #encipher(mask: number, block: Uint8Array): Uint8Array {
    this.#offset.add(mask);
    xor(block, this.#offset.bytes, this.#block);
    this.#forward.transform("ecb", BLOCK).ecb(this.#block, this.#block);
    return this.#block;
  }

  /** The keystream of a partial block. */
  #pad(): Uint8Array {
    return this.#encipher(STAR, this.#block.fill(0));
  }

  /** Ends the message. */
  #tag(): Bytes {
    xor(this.#encipher(DOLLAR, this.#checksum), this.#hash, this.#hash);
    const tag = this.#hash.slice(0, this.#tagSize);
    this.destroy();
    return tag;
  }
}
