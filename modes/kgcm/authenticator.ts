import type { Bytes } from "@merlon/core";
import {
  checkSize,
  copyInto,
  defineKernel,
  type Kernel,
  type KeyedEngine,
  range,
  type Sizes,
} from "@merlon/core/internal";
import { hashBlocks, MIDDLE_TERMS, multiplesOf, rowsOf } from "./field.ts";
import { WASM } from "./hash.generated.ts";
import { ROWS, STATE, WINDOW, WINDOW_SIZE } from "./layout.ts";

interface HashRoutines {
  hash(length: number, size: number, a: number, b: number, c: number): void;
}

const loadKernel = defineKernel<HashRoutines>(WASM);

/** The tag of KGCM and KGMac: the encryption of a polynomial hash plus the two lengths. */
export class Authenticator {
  /** The tag sizes in bytes. */
  readonly tagSizes: Sizes;
  readonly #engine: KeyedEngine;
  readonly #hashKey: Uint8Array;
  readonly #state: Uint8Array;
  /** What each back end derives from the hash key, at its first use. */
  #multiples: Int32Array | undefined;
  #rows: Uint8Array | undefined;

  /** Makes an authenticator over `engine`, which the caller keys and destroys. */
  constructor(engine: KeyedEngine) {
    const size = engine.getBlockSize();
    checkSize(size, Object.keys(MIDDLE_TERMS).map(Number), "block", "KGCM");
    this.tagSizes = { min: 8, max: size };
    this.#engine = engine;
    this.#hashKey = new Uint8Array(size);
    this.#state = new Uint8Array(size);
  }

  /** Derives the hash key from the engine's present key, and resets. */
  rekey(): void {
    this.destroy();
    this.#encipher(this.#hashKey);
  }

  /** Hashes `data`, with zeros up to a whole block. */
  absorb(data: Uint8Array): void {
    const size = this.#state.length;
    const whole = data.length - data.length % size;
    if (whole > 0) this.#hash(range(data, 0, whole));
    if (whole === data.length) return;
    const last = new Uint8Array(size);
    copyInto(data, whole, last, 0, data.length - whole);
    this.#hash(last);
    last.fill(0);
  }

  /** Returns the tag and resets. The lengths are in bytes. */
  finish(aadLength: number, textLength: number, tagSize: number): Bytes {
    this.#addLength(0, aadLength);
    this.#addLength(this.#state.length / 2, textLength);
    this.#encipher(this.#state);
    const tag = this.#state.slice(0, tagSize);
    this.reset();
    return tag;
  }

  /** Returns the hash so far, and resets. */
  suspend(): Bytes {
    const state = this.#state.slice();
    this.reset();
    return state;
  }

  /** Goes on from a hash that {@linkcode suspend} gave. */
  resume(state: Uint8Array): void {
    this.#state.set(state);
  }

  /** Forgets the message so far. */
  reset(): void {
    this.#state.fill(0);
  }

  /** Wipes the hash key and the message so far. */
  destroy(): void {
    this.reset();
    this.#hashKey.fill(0);
    this.#multiples?.fill(0);
    this.#rows?.fill(0);
    this.#multiples = this.#rows = undefined;
  }

  #encipher(block: Uint8Array): void {
    this.#engine.transform("ecb", block.length).ecb(block, block);
  }

  #addLength(start: number, length: number): void {
    for (let at = start, bits = 8 * length; bits > 0; bits = Math.floor(bits / 256)) {
      this.#state[at++] ^= bits % 256;
    }
  }

  #hash(blocks: Uint8Array): void {
    const kernel = loadKernel();
    if (kernel) return this.#hashInKernel(kernel, blocks);
    this.#multiples ??= multiplesOf(this.#hashKey, 8 * this.#hashKey.length);
    hashBlocks(this.#multiples, this.#state, blocks);
  }

  #hashInKernel({ exports, memory }: Kernel<HashRoutines>, blocks: Uint8Array): void {
    const state = this.#state;
    const [a, b, c] = MIDDLE_TERMS[state.length];
    memory.set(this.#rows ??= rowsOf(this.#hashKey), ROWS);
    memory.set(state, STATE);
    for (let at = 0; at < blocks.length; at += WINDOW_SIZE) {
      const length = Math.min(WINDOW_SIZE, blocks.length - at);
      copyInto(blocks, at, memory, WINDOW, length);
      exports.hash(length, state.length, a, b, c);
    }
    copyInto(memory, STATE, state, 0, state.length);
    memory.fill(0, 0, WINDOW + Math.min(WINDOW_SIZE, blocks.length));
  }
}
