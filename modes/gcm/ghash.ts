import { copyInto, defineKernel, type Kernel, lazy } from "@merlon/core/internal";
import { WASM } from "./ghash.generated.ts";
import { type GhashRoutines, JsGhash } from "./ghash_js.ts";
import { KEY, KEY_SIZE, LANES, STATE, WINDOW, WINDOW_SIZE } from "./ghash_layout.ts";

/** Loads GHASH's kernel. */
export const wasmKernel: () => Kernel<GhashRoutines> | undefined = defineKernel<GhashRoutines>(
  WASM,
);
const jsKernel = /* @__PURE__ */ lazy(() => new JsGhash());

/** Turns the subkey, which is in the place of the state, into the table of its powers. */
export function tabulate({ memory, exports }: Kernel<GhashRoutines>): void {
  for (let lane = LANES - 1; lane >= 0; lane--) {
    exports.tabulate(lane);
    if (lane === 0) break;
    exports.hash(16); // A block of zeros multiplies the state by H.
    for (let i = 0; i < 16; i++) memory[WINDOW + i] = 0;
  }
}

/** GHASH (NIST SP 800-38D, 6.4) under one hash subkey, in constant time. */
export class Ghash {
  readonly #subkey: Uint8Array;
  /** The powers of the subkey, in the form that `#kernel` multiplies by. Kept from the second use on. */
  #powers: Uint8Array | undefined;
  #kernel: Kernel<GhashRoutines> | undefined;

  /** Takes ownership of `subkey`, the standard's H. */
  constructor(subkey: Uint8Array) {
    this.#subkey = subkey;
  }

  /** Adds each of `parts`, filled with zeros to whole blocks, to the running hash `state`. */
  update(state: Uint8Array, ...parts: Uint8Array[]): void {
    const kernel = wasmKernel() ?? jsKernel();
    const { memory, exports } = kernel;
    if (kernel === this.#kernel && this.#powers) memory.set(this.#powers, KEY);
    else this.#prepare(kernel);
    copyInto(state, 0, memory, STATE, 16);

    let filled = 0;
    let used = 0;
    for (const part of parts) {
      for (let at = 0; at < part.length;) {
        const length = Math.min(WINDOW_SIZE - filled, part.length - at);
        copyInto(part, at, memory, WINDOW + filled, length);
        at += length;
        for (filled += length; filled % 16 !== 0; filled++) memory[WINDOW + filled] = 0;
        if (filled < WINDOW_SIZE) continue;
        exports.hash(used = filled);
        filled = 0;
      }
    }
    if (filled > 0) exports.hash(filled);

    copyInto(memory, STATE, state, 0, 16);
    memory.fill(0, STATE, WINDOW + Math.max(used, filled));
  }

  /** Wipes the subkey and its powers. */
  destroy(): void {
    this.#subkey.fill(0);
    this.#powers?.fill(0);
  }

  /** Leaves the powers in the kernel's memory. */
  #prepare(kernel: Kernel<GhashRoutines>): void {
    const { memory } = kernel;
    memory.set(this.#subkey, STATE);
    tabulate(kernel);
    if (this.#kernel) copyInto(memory, KEY, this.#powers ??= new Uint8Array(KEY_SIZE), 0, KEY_SIZE);
    this.#kernel = kernel;
  }
}
