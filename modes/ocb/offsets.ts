// OCB's offsets (RFC 7253, 4). They are only ever XORed, so the byte order of their words is free.

import { bytesOf, copyInto, type KeyedEngine, range } from "@merlon/core/internal";
import { double } from "@merlon/mode-base";

/** The size of a block in bytes. */
export const BLOCK = 16;
/** Where the mask of a partial block is, the standard's L_*. */
export const STAR = 0;
/** Where the mask of the tag is, the standard's L_$. */
export const DOLLAR = 1;
/** Where L_0 is. Block numbers have 32 bits, so it ends with L_31. */
const NUMBERED = 2;

/** The masks of a key: each is the double of the one before. */
export function masksOf(engine: KeyedEngine): Int32Array {
  const masks = new Int32Array(4 * (NUMBERED + 32));
  const bytes = bytesOf(masks);
  const mask = new Uint8Array(BLOCK);
  engine.transform("ecb", BLOCK).ecb(mask, mask);
  for (let at = 0; at < bytes.length; at += BLOCK) {
    copyInto(mask, 0, bytes, at, BLOCK);
    double(mask);
  }
  mask.fill(0);
  return masks;
}

/** The running offset of a message or of its associated data. It starts as zeros. */
export class Offset {
  readonly #masks: Int32Array;
  readonly #words = new Int32Array(4);
  /** The present value. */
  readonly bytes: Uint8Array = bytesOf(this.#words);
  #blocks = 0;
  #run: Int32Array = new Int32Array(0);
  #runBytes: Uint8Array = new Uint8Array(0);

  /** `masks` come from {@linkcode masksOf}. */
  constructor(masks: Int32Array) {
    this.#masks = masks;
  }

  /** Becomes the first offset of the message with this nonce (4.2). */
  start(engine: KeyedEngine, nonce: Uint8Array, tagSize: number): void {
    const top = new Uint8Array(BLOCK);
    top.set(nonce, BLOCK - nonce.length);
    top[BLOCK - 1 - nonce.length] = 1;
    top[0] |= (tagSize % BLOCK) << 4;
    const shift = top[BLOCK - 1] & 63;
    top[BLOCK - 1] ^= shift;
    engine.transform("ecb", BLOCK).ecb(top, top);
    const stretch = (i: number) => i < BLOCK ? top[i] : top[i - BLOCK] ^ top[i - BLOCK + 1];
    for (let i = 0, from = shift >> 3; i < BLOCK; i++, from++) {
      this.bytes[i] = (stretch(from) << 8 | stretch(from + 1)) >> 8 - (shift & 7);
    }
    top.fill(0);
  }

  /** XORs the mask at `index` in. */
  add(index: number): void {
    for (let i = 0; i < 4; i++) this.#words[i] ^= this.#masks[4 * index + i];
  }

  /** The offsets of the next `length` bytes, which are whole blocks. The caller wipes them. */
  next(length: number): Uint8Array {
    if (this.#runBytes.length < length) {
      this.#run = new Int32Array(length / 4);
      this.#runBytes = bytesOf(this.#run);
    }
    const run = this.#run;
    const masks = this.#masks;
    let [a, b, c, d] = this.#words;
    let block = this.#blocks;
    for (let at = 0; at < length / 4; at += 4) {
      block = (block + 1) | 0;
      const mask = 4 * (NUMBERED + 31 - Math.clz32(block & -block));
      run[at] = a ^= masks[mask];
      run[at + 1] = b ^= masks[mask + 1];
      run[at + 2] = c ^= masks[mask + 2];
      run[at + 3] = d ^= masks[mask + 3];
    }
    this.#blocks = block;
    copyInto(this.#runBytes, length - BLOCK, this.bytes, 0, BLOCK);
    return range(this.#runBytes, 0, length);
  }

  /** Returns to zeros. */
  clear(): void {
    this.#words.fill(0);
    this.#blocks = 0;
  }
}
