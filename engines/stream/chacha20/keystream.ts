import type { Backend } from "@merlon/core";
import {
  copyInto,
  defineKernel,
  type Kernel,
  KernelWindow,
  lazy,
  privateBytes,
  range,
} from "@merlon/core/internal";
import { WASM } from "./chacha.generated.ts";
import { BLOCK_SIZE, COUNTER, GROUP_SIZE, STATE, WINDOW, WINDOW_SIZE } from "./layout.ts";
import { jsKernel, type Routines } from "./rounds.ts";

const wasm = defineKernel<Routines>(WASM);
const js = /* @__PURE__ */ lazy(jsKernel);
let window: KernelWindow | undefined;

function windowOf({ memory }: Kernel<Routines>): KernelWindow {
  return memory === window?.memory ? window : window = new KernelWindow(memory, WINDOW);
}

/** The first row of a state, for a key of 32 bytes and for one of 16. */
const constants = /* @__PURE__ */ lazy(() =>
  ["expand 32-byte k", "expand 16-byte k"].map((text) =>
    Uint8Array.from(text, (c) => c.charCodeAt(0))
  )
);

/** ChaCha's keystream under one key and nonce, by block number. Nothing is checked here. */
export class Keystream {
  readonly #state = privateBytes(BLOCK_SIZE);
  readonly #rounds: number;
  /** The counter takes up what the nonce leaves of the last 16 bytes. */
  #counterSize = 0;

  /** `rounds` is even. */
  constructor(rounds: number = 20) {
    this.#rounds = rounds;
  }

  /** Where it runs. */
  get backend(): Backend {
    return wasm() ? "wasm" : "js";
  }

  /** The key, only to read. */
  get key(): Uint8Array {
    return range(this.#state, 16, 48);
  }

  /** Copies a key of 32 bytes, or twice a key of 16. */
  setKey(key: Uint8Array): void {
    this.#state.set(constants()[key.length === 32 ? 0 : 1]);
    for (let at = 16; at < 48; at += key.length) this.#state.set(key, at);
  }

  /** Copies a nonce of 8 or 12 bytes. */
  setNonce(nonce: Uint8Array): void {
    copyInto(nonce, 0, this.#state, BLOCK_SIZE - nonce.length, nonce.length);
    this.#counterSize = 16 - nonce.length;
  }

  /**
   * XORs input of any length with the keystream from the start of `block` on; a 32-bit counter wraps
   * around. `output` either starts with `input` or is clear of it.
   */
  apply(block: number, input: Uint8Array, output: Uint8Array): void {
    const kernel = wasm() ?? js();
    const { memory, exports } = kernel;
    const window = windowOf(kernel);
    memory.set(this.#state, STATE);
    for (let at = 0, length = 0; at < input.length; at += length, block += length / BLOCK_SIZE) {
      for (let i = 0; i < this.#counterSize; i++) {
        memory[COUNTER + i] = (i < 4 ? block : block / 2 ** 32) >>> 8 * (i & 3);
      }
      length = Math.min(input.length - at, WINDOW_SIZE, BLOCK_SIZE * (2 ** 32 - (block >>> 0)));
      copyInto(input, at, memory, WINDOW, length);
      exports.xorKeystream(length, this.#rounds);
      window.read(length, output, at);
    }
    window.wipe(
      STATE,
      WINDOW + GROUP_SIZE * Math.ceil(Math.min(input.length, WINDOW_SIZE) / GROUP_SIZE),
    );
  }

  /** Wipes the key. */
  destroy(): void {
    this.#state.fill(0);
  }
}
