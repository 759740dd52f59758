// The hash functions in WebAssembly. The kernel keeps nothing between calls.

import type { Bytes } from "@merlon/core";
import {
  copyInto,
  defineKernel,
  EMPTY,
  type Kernel,
  privateCopyOf,
  range,
} from "@merlon/core/internal";
import { WASM } from "./digests.generated.ts";
import type { HashFunction, HashRun } from "./hash_function.ts";
import { MD5, STATE, WINDOW, WINDOW_SIZE } from "./layout.ts";

interface Routines {
  absorb(family: number, length: number): void;
  rehash(family: number, size: number, count: number): void;
  stretch(family: number, size: number, count: number): void;
}

const kernel = defineKernel<Routines>(WASM);
const made = /* @__PURE__ */ new Map<HashFunction, WasmHash>();

/** The kernel, set to one hash function. */
export class WasmHash {
  readonly #routines: Routines;
  readonly #memory: Uint8Array;
  readonly #hash: HashFunction;
  readonly #family: number;
  readonly #initial: Uint8Array;

  private constructor({ exports, memory }: Kernel<Routines>, hash: HashFunction) {
    this.#routines = exports;
    this.#memory = memory;
    this.#hash = hash;
    this.#family = hash.wasm!.family;
    this.#initial = hash.wasm!.initial();
  }

  /** Undefined if the kernel lacks the function, or may not or cannot run. */
  static of(hash: HashFunction): WasmHash | undefined {
    const loaded = hash.wasm && kernel();
    if (loaded && !made.has(hash)) made.set(hash, new WasmHash(loaded, hash));
    return loaded && made.get(hash);
  }

  /** Hashes `prefix` and `message`, which are shorter than the window, into `output` or a new array. */
  digest(message: Uint8Array, prefix: Uint8Array = EMPTY, output?: Bytes): Bytes {
    this.#memory.set(this.#initial, STATE);
    if (prefix.length > 0) this.#memory.set(prefix, WINDOW);
    return this.#finish(this.#loadPadded(message, 0, prefix.length), output);
  }

  /** Starts a message, or continues one that has reached `state` after `length` bytes. */
  run(state: Uint8Array = privateCopyOf(this.#initial), length = 0): HashRun {
    return {
      backend: "wasm",
      absorb: (blocks) => {
        this.#absorb(state, blocks);
        length += blocks.length;
      },
      finish: (rest) => {
        this.#memory.set(state, STATE);
        state.fill(0);
        return this.#finish(this.#loadPadded(rest, length));
      },
      copy: () => this.run(privateCopyOf(state), length),
    };
  }

  /** Hashes `digest`, then that result, and so on: `count` times in all. */
  rehash(digest: Uint8Array, count: number): Bytes {
    this.#memory.set(this.#initial, STATE);
    const padded = this.#loadPadded(digest, 0);
    this.#routines.rehash(this.#family, digest.length, count);
    return this.#take(WINDOW, digest.length, padded);
  }

  /** The XOR of `first` and the `count` HMACs that follow from it. `key` fits in a block. */
  stretch(key: Uint8Array, first: Uint8Array, count: number): Bytes {
    const memory = this.#memory;
    const { blockSize } = this.#hash;
    memory.set(this.#initial, STATE);
    this.#loadPadded(first, blockSize);
    for (let i = 0; i < blockSize; i++) {
      const byte = i < key.length ? key[i] : 0;
      memory[WINDOW + blockSize + i] = byte ^ 0x36;
      memory[WINDOW + 2 * blockSize + i] = byte ^ 0x5c;
    }
    this.#routines.stretch(this.#family, first.length, count);
    return this.#take(WINDOW, first.length, 3 * blockSize);
  }

  #finish(padded: number, output?: Bytes): Bytes {
    this.#routines.absorb(this.#family, padded);
    return this.#take(STATE, this.#hash.size, padded, output);
  }

  #absorb(state: Uint8Array, blocks: Uint8Array): void {
    this.#memory.set(state, STATE);
    for (let at = 0; at < blocks.length; at += WINDOW_SIZE) {
      const part = range(blocks, at, Math.min(at + WINDOW_SIZE, blocks.length));
      this.#memory.set(part, WINDOW);
      this.#routines.absorb(this.#family, part.length);
    }
    copyInto(this.#memory, STATE, state, 0, state.length);
    this.#memory.fill(0, STATE, WINDOW + Math.min(WINDOW_SIZE, blocks.length));
  }

  /**
   * Pads the end of a message into the window (FIPS 180-4, 5.1), which is clean after the `skip`
   * bytes that come before `rest`. Returns the length of it all.
   */
  #loadPadded(rest: Uint8Array, lengthBefore: number, skip = 0): number {
    const memory = this.#memory;
    const { blockSize } = this.#hash;
    const length = skip + rest.length;
    const padded = blockSize * Math.ceil((length + 1 + blockSize / 8) / blockSize);
    memory.set(rest, WINDOW + skip);
    memory[WINDOW + length] = 0x80;
    let bits = 8 * (lengthBefore + length);
    for (let i = 0; bits > 0; i++, bits = Math.floor(bits / 256)) {
      memory[WINDOW + padded - (this.#family === MD5 ? 8 - i : 1 + i)] = bits % 256;
    }
    return padded;
  }

  /** Copies a result out, then wipes the working space and the `used` bytes of the window. */
  #take(address: number, length: number, used: number, output?: Bytes): Bytes {
    const result = output ?? new Uint8Array(length);
    copyInto(this.#memory, address, result, 0, length);
    this.#memory.fill(0, STATE, WINDOW + used);
    return result;
  }
}
