import type { Backend, Bytes } from "@merlon/core";
import { copyInto, defineKernel, EMPTY, lazy, privateBytes } from "@merlon/core/internal";
import { BLOCK_SIZE, H, R, S, STATE_SIZE, WINDOW, WINDOW_SIZE } from "./layout.ts";
import { WASM } from "./poly1305.generated.ts";
import { jsKernel, type Routines } from "./polynomial.ts";

const wasm = defineKernel<Routines>(WASM);
const js = /* @__PURE__ */ lazy(jsKernel);

/** Clears, in place, the bits of a key's r that Poly1305 does not use, and returns the key. */
export function clamp(key: Uint8Array): Uint8Array {
  for (let i = 3; i < BLOCK_SIZE; i += 4) key[R + i] &= 0x0f;
  for (let i = 4; i < BLOCK_SIZE; i += 4) key[R + i] &= 0xfc;
  return key;
}

/** Poly1305 (RFC 8439, 2.5) under one key, with no buffering. Nothing is checked here. */
export class Authenticator {
  readonly #state = privateBytes(STATE_SIZE);

  /** Where it runs. */
  get backend(): Backend {
    return wasm() ? "wasm" : "js";
  }

  /** Copies and clamps r and s, the first 32 bytes of `key`, and starts a message. */
  setKey(key: Uint8Array): void {
    copyInto(key, 0, this.#state, R, H - R);
    clamp(this.#state);
    this.reset();
  }

  /** Takes in blocks. Zeros fill up the last one, as ChaCha20-Poly1305 has it; then `block`. */
  absorb(input: Uint8Array, block: Uint8Array = EMPTY): void {
    this.#run(1, input, block);
  }

  /** Takes in the last 1 to 15 bytes of a message, as a short block. */
  absorbShort(input: Uint8Array): void {
    this.#run(0, input, EMPTY);
  }

  /** Returns the tag, in `tag` if that is given, and starts a message. */
  finish(tag: Bytes = new Uint8Array(BLOCK_SIZE)): Bytes {
    const state = this.#state;
    // h is at least the prime if h + 5 reaches 2¹³⁰. Then h + 5 is the remainder, modulo 2¹²⁸.
    let sum = 5 << 8;
    for (let i = 0; i <= BLOCK_SIZE; i++) sum = (sum >> 8) + state[H + i];
    sum = 5 * (sum >> 2) << 8;
    for (let i = 0; i < BLOCK_SIZE; i++) tag[i] = sum = (sum >> 8) + state[H + i] + state[S + i];
    this.reset();
    return tag;
  }

  /** Forgets the message so far. */
  reset(): void {
    for (let i = H; i < STATE_SIZE; i++) this.#state[i] = 0;
  }

  /** Wipes the key and the message so far. */
  destroy(): void {
    this.#state.fill(0);
  }

  #run(topBit: number, input: Uint8Array, block: Uint8Array): void {
    if (input.length + block.length === 0) return;
    const { memory, exports } = wasm() ?? js();
    memory.set(this.#state);
    for (let at = 0; at < input.length; at += WINDOW_SIZE) {
      const length = Math.min(WINDOW_SIZE, input.length - at);
      copyInto(input, at, memory, WINDOW, length);
      for (let i = length; i % BLOCK_SIZE !== 0; i++) memory[WINDOW + i] = 0;
      // A short block has its 1 bit right after its last byte.
      if (topBit === 0) memory[WINDOW + length] = 1;
      exports.absorb(length, topBit);
    }
    if (block.length > 0) {
      memory.set(block, WINDOW);
      exports.absorb(BLOCK_SIZE, 1);
    }
    copyInto(memory, H, this.#state, H, STATE_SIZE - H);
    memory.fill(0, 0, WINDOW + Math.min(WINDOW_SIZE, input.length + BLOCK_SIZE));
  }
}
