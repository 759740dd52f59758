// ARIA's rounds (RFC 5794) on four little-endian words. The diffusion layer is factored into four
// steps: `mixBytes`, `mixWords`, a reordering within each word, and `mixWords` again.

import { rotl32 } from "@merlon/core/internal";
import { EVEN, mixBytes, ODD, tables } from "./tables.ts";

/** A schedule is the number of rounds, and from this word on the round keys. */
export const KEYS = 4;

function mixWords(state: Int32Array): void {
  state[1] ^= state[2];
  state[2] ^= state[3];
  state[0] ^= state[1];
  state[3] ^= state[1];
  state[2] ^= state[0];
  state[1] ^= state[2];
}

function swapNeighbours(word: number): number {
  return (word << 8) & 0xff00ff00 | (word >>> 8) & 0x00ff00ff;
}

/** The steps of the diffusion layer after `mixBytes`. */
export function finishDiffusion(state: Int32Array): void {
  mixWords(state);
  state[1] = swapNeighbours(state[1]);
  state[2] = rotl32(state[2], 16);
  state[3] = rotl32(swapNeighbours(state[3]), 16);
  mixWords(state);
}

/** Adds the key at `keys[at]`, and applies the tables of the `ODD` or `EVEN` `kind` of round. */
export function substitute(state: Int32Array, keys: Int32Array, at: number, kind: number): void {
  const table = tables();
  for (let i = 0; i < 4; i++) {
    const x = state[i] ^ keys[at + i];
    state[i] = table[kind + (x & 255)] ^ table[kind + 256 + ((x >>> 8) & 255)] ^
      table[kind + 512 + ((x >>> 16) & 255)] ^ table[kind + 768 + (x >>> 24)];
  }
}

const state = /* @__PURE__ */ new Int32Array(4);

/** Enciphers or deciphers blocks in place, as the round keys decide. */
export function rounds(schedule: Int32Array, view: DataView, start: number, end: number): void {
  const count = schedule[0];
  for (let at = start; at < end; at += 16) {
    for (let i = 0; i < 4; i++) state[i] = view.getInt32(at + 4 * i, true);
    for (let round = 0; round < count; round++) {
      substitute(state, schedule, KEYS + 4 * round, round & 1 ? EVEN : ODD);
      if (round < count - 1) finishDiffusion(state);
    }
    // The last round has no diffusion, so the tables' part of it is undone.
    for (let i = 0; i < 4; i++) {
      view.setInt32(at + 4 * i, mixBytes(state[i]) ^ schedule[KEYS + 4 * count + i], true);
    }
  }
  state.fill(0);
}
