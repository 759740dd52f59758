// The permutation on each back end, over a state of 200 bytes that the caller keeps.

import type { Backend } from "@merlon/core";
import { dataView, defineKernel, type Kernel, lazy, range } from "@merlon/core/internal";
import { WASM } from "./keccak.generated.ts";
import { STATE, WINDOW, WINDOW_SIZE } from "./layout.ts";
import { keccakF, wipeWords, words } from "./permutation.ts";

/** The size of the state in bytes. */
export const STATE_SIZE = 200;

/** One back end's permutation. */
export interface Permuter {
  /** Where it runs. */
  readonly backend: Backend;
  /** Permutes the state once. */
  permute(state: Uint8Array): void;
  /** For each `rate` bytes of `blocks`, XORs them into the state and permutes it. */
  absorb(state: Uint8Array, rate: number, blocks: Uint8Array): void;
}

interface Routines {
  permute(): void;
  absorb(rate: number, length: number): void;
}

function inKernel({ exports, memory }: Kernel<Routines>): Permuter {
  const resident = memory.subarray(STATE, STATE + STATE_SIZE);
  return {
    backend: "wasm",
    permute(state) {
      resident.set(state);
      exports.permute();
      state.set(resident);
      memory.fill(0, STATE, WINDOW);
    },
    absorb(state, rate, blocks) {
      resident.set(state);
      const step = WINDOW_SIZE - WINDOW_SIZE % rate;
      for (let at = 0; at < blocks.length; at += step) {
        const length = Math.min(step, blocks.length - at);
        memory.set(range(blocks, at, at + length), WINDOW);
        exports.absorb(rate, length);
      }
      state.set(resident);
      memory.fill(0, STATE, WINDOW + Math.min(step, blocks.length));
    },
  };
}

const inJs = lazy((): Permuter => {
  const bytes = new Uint8Array(STATE_SIZE);
  const view = dataView(bytes);
  const enter = (state: Uint8Array) => {
    bytes.set(state);
    for (let i = 0; i < words.length; i++) words[i] = view.getInt32(4 * i, true);
  };
  const leave = (state: Uint8Array) => {
    for (let i = 0; i < words.length; i++) view.setInt32(4 * i, words[i], true);
    state.set(bytes);
    wipeWords();
    bytes.fill(0);
  };
  return {
    backend: "js",
    permute(state) {
      enter(state);
      keccakF();
      leave(state);
    },
    absorb(state, rate, blocks) {
      enter(state);
      const input = dataView(blocks);
      for (let at = 0; at < blocks.length; at += rate) {
        for (let i = 0; i < rate; i += 4) words[i >> 2] ^= input.getInt32(at + i, true);
        keccakF();
      }
      leave(state);
    },
  };
});

const kernel = defineKernel<Routines>(WASM);
const inWasm = lazy(() => inKernel(kernel()!));

/** The fastest permutation that is allowed now. */
export function permuter(): Permuter {
  return kernel() ? inWasm() : inJs();
}
