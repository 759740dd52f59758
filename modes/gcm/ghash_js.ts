// GHASH by integer multiplication, with no tables.
//
// Three levels of Karatsuba's method turn a product of 128 bits into 27 products of 16. Each of
// those takes nine integer multiplications of every third bit, whose carries fall into the gaps.
// Read as big-endian words, blocks are polynomials with their bits reversed, and so is the product.

import type { Kernel } from "@merlon/core/internal";
import { KEY, LANES, STATE, WINDOW, WINDOW_SIZE } from "./ghash_layout.ts";

/** What a back end does for GHASH, in memory laid out by `ghash_layout.ts`. */
export interface GhashRoutines {
  /** Adds the first `length` bytes of the window, a whole number of blocks, to the state. */
  hash(length: number): void;
  /** Makes the state the factor of the blocks in `lane`, in a part of the key that is still zero. */
  tabulate(lane: number): void;
}

const TERMS = 27;
/** Every third bit, from bit 0, 1 and 2. */
const M0 = 0x49249249;
const M1 = 0x92492492 | 0;
const M2 = 0x24924924;

/** Writes the three 16-bit terms of a word: its halves and their sum. */
function splitWord(word: number, terms: Uint16Array, at: number): void {
  terms[at] = word;
  terms[at + 1] = word >>> 16;
  terms[at + 2] = word ^ (word >>> 16);
}

function splitPair(low: number, high: number, terms: Uint16Array, at: number): void {
  splitWord(low, terms, at);
  splitWord(high, terms, at + 3);
  splitWord(low ^ high, terms, at + 6);
}

/** Of three products `stride` apart (low, high, sums), each of `2 * half` words, makes one. */
function join(words: Int32Array, at: number, half: number, stride: number): void {
  for (let i = at; i < at + half; i++) {
    const shared = words[i + half] ^ words[i + stride];
    const top = words[i + stride + half];
    const second = shared ^ words[i] ^ words[i + 2 * stride];
    const third = shared ^ top ^ words[i + 2 * stride + half];
    words[i + half] = second;
    words[i + 2 * half] = third;
    words[i + 3 * half] = top;
  }
}

/** The `js` twin of `assembly/ghash.kernel.ts`. */
export class JsGhash implements GhashRoutines, Kernel<GhashRoutines> {
  readonly exports: GhashRoutines = this;
  readonly memory: Uint8Array = new Uint8Array(WINDOW + WINDOW_SIZE);
  readonly #view = new DataView(this.memory.buffer);
  readonly #factors = new Uint16Array(this.memory.buffer, KEY, LANES * TERMS);
  readonly #terms = new Uint16Array(LANES * TERMS);
  readonly #product = new Int32Array(18);

  hash(length: number): void {
    const view = this.#view;
    for (let at = WINDOW, end = WINDOW + length; at < end;) {
      const first = Math.max(0, LANES - ((end - at) >> 4));
      for (let i = 0; i < 16; i += 4) {
        view.setInt32(at + i, view.getInt32(at + i, true) ^ view.getInt32(STATE + i, true), true);
      }
      for (let lane = first; lane < LANES; lane++, at += 16) this.#split(at, this.#terms, lane);
      this.#multiply(first);
      this.#reduce();
    }
    this.#terms.fill(0);
    this.#product.fill(0);
  }

  tabulate(lane: number): void {
    this.#split(STATE, this.#factors, lane);
  }

  #split(block: number, terms: Uint16Array, lane: number): void {
    const view = this.#view;
    const at = lane * TERMS;
    const w3 = view.getInt32(block);
    const w2 = view.getInt32(block + 4);
    const w1 = view.getInt32(block + 8);
    const w0 = view.getInt32(block + 12);
    splitPair(w0, w1, terms, at);
    splitPair(w2, w3, terms, at + 9);
    splitPair(w0 ^ w2, w1 ^ w3, terms, at + 18);
  }

  /** The sum of the carry-less products of one term, from `at` on through the lanes. */
  #dot(at: number): number {
    const terms = this.#terms;
    const factors = this.#factors;
    let z0 = 0;
    let z1 = 0;
    let z2 = 0;
    for (; at < LANES * TERMS; at += TERMS) {
      const x = terms[at];
      const x0 = x & M0;
      const x1 = x & M1;
      const x2 = x & M2;
      const y = factors[at];
      const y0 = y & M0;
      const y1 = y & M1;
      const y2 = y & M2;
      z0 ^= Math.imul(x0, y0) ^ Math.imul(x1, y2) ^ Math.imul(x2, y1);
      z1 ^= Math.imul(x0, y1) ^ Math.imul(x1, y0) ^ Math.imul(x2, y2);
      z2 ^= Math.imul(x0, y2) ^ Math.imul(x1, y1) ^ Math.imul(x2, y0);
    }
    return (z0 & M0) | (z1 & M1) | (z2 & M2);
  }

  /** Sums the products of the lanes from `first` on into eight words, the lowest first. */
  #multiply(first: number): void {
    const product = this.#product;
    for (let i = 0, at = first * TERMS; i < 18; i += 2, at += 3) {
      const low = this.#dot(at);
      const high = this.#dot(at + 1);
      const middle = this.#dot(at + 2) ^ low ^ high;
      product[i] = low ^ (middle << 16);
      product[i + 1] = high ^ (middle >>> 16);
    }
    for (let at = 0; at < 18; at += 6) join(product, at, 1, 2);
    join(product, 0, 2, 6);
  }

  /** Reduces the product into the state, by x¹²⁸ = 1 + x + x² + x⁷. */
  #reduce(): void {
    const product = this.#product;
    // A product has 255 bits, so reversed it ends one bit short of the top.
    for (let i = 7; i > 0; i--) product[i] = (product[i] << 1) | (product[i - 1] >>> 31);
    product[0] <<= 1;
    for (let i = 0; i < 4; i++) {
      const word = product[i];
      product[i + 4] ^= word ^ (word >>> 1) ^ (word >>> 2) ^ (word >>> 7);
      product[i + 3] ^= (word << 31) ^ (word << 30) ^ (word << 25);
    }
    for (let i = 0; i < 4; i++) this.#view.setInt32(STATE + 4 * i, product[7 - i]);
  }
}
