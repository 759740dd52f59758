// The ChaCha block function of RFC 8439, 2.3.

import { type Kernel, rotl32 } from "@merlon/core/internal";
import { BLOCK_SIZE, COUNTER, STATE, WINDOW, WINDOW_SIZE } from "./layout.ts";

/** What the kernel and its `js` twin do, in the memory of `layout.ts`. */
export interface Routines {
  /** XORs keystream into the first `length` bytes of the window. It may change the counter. */
  xorKeystream(length: number, rounds: number): void;
}

function quarterRound(x: Int32Array, i: number, j: number, k: number, l: number): void {
  let a = x[i];
  let b = x[j];
  let c = x[k];
  let d = x[l];
  d = rotl32(d ^ (a = (a + b) | 0), 16);
  b = rotl32(b ^ (c = (c + d) | 0), 12);
  x[l] = d = rotl32(d ^ (x[i] = (a + b) | 0), 8);
  x[j] = rotl32(b ^ (x[k] = (c + d) | 0), 7);
}

function xorKeystream(view: DataView, x: Int32Array, length: number, rounds: number): void {
  for (let at = WINDOW; at < WINDOW + length; at += BLOCK_SIZE) {
    for (let i = 0; i < 16; i++) x[i] = view.getInt32(STATE + 4 * i, true);
    for (let round = 0; round < rounds; round++) {
      // Columns in even rounds, and diagonals in odd ones.
      for (let i = 0, slant = round & 1; i < 4; i++) {
        quarterRound(x, i, 4 | (i + slant) & 3, 8 | (i + 2 * slant) & 3, 12 | (i + 3 * slant) & 3);
      }
    }
    for (let i = 0; i < 16; i++) {
      const word = x[i] + view.getInt32(STATE + 4 * i, true);
      view.setInt32(at + 4 * i, view.getInt32(at + 4 * i, true) ^ word, true);
    }
    view.setInt32(COUNTER, view.getInt32(COUNTER, true) + 1, true);
  }
  x.fill(0);
}

/** Makes the `js` twin of the kernel. */
export function jsKernel(): Kernel<Routines> {
  const memory = new Uint8Array(WINDOW + WINDOW_SIZE);
  const view = new DataView(memory.buffer);
  const x = new Int32Array(16);
  return {
    memory,
    exports: { xorKeystream: (length, rounds) => xorKeystream(view, x, length, rounds) },
  };
}
