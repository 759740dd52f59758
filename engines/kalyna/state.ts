// The steps of Kalyna on a state of 2, 4 or 8 columns, each as its low word and then its high word.

import { tables } from "./tables.ts";

/** Which way ShiftRows goes: row r of column c comes from column c + shift · ⌊r · columns / 8⌋. */
export const enum Shift {
  Forward = -1,
  None = 0,
  Inverse = 1,
}

/** Shifts the rows of `from` and sends it through `table`, one of `layout.ts`, into `to`. */
export function transform(table: number, shift: Shift, from: Int32Array, to: Int32Array): void {
  const entries = tables(), columns = from.length >> 1, mask = columns - 1;
  for (let column = 0; column < columns; column++) {
    let low = 0, high = 0;
    for (let row = 0; row < 4; row++) {
      const near = (column + shift * (row * columns >> 3)) & mask;
      const far = (near + shift * (columns >> 1)) & mask;
      const start = (table >> 2) + (row << 9);
      const i = start + ((from[2 * near] >>> 8 * row & 0xff) << 1);
      const j = start + ((from[2 * far + 1] >>> 8 * row & 0xff) << 1);
      low ^= entries[i] ^ entries[j + 1];
      high ^= entries[i + 1] ^ entries[j];
    }
    to[2 * column] = low;
    to[2 * column + 1] = high;
  }
}

/** The carry out of the 32-bit addition of `a` and `b`, without a branch. */
export function carry(a: number, b: number): number {
  return ((a & b) | ((a | b) & ~(a + b))) >>> 31;
}

/** Adds the words of `key` from `at` to the state, each column modulo 2⁶⁴. */
export function addKey(state: Int32Array, key: Int32Array, at = 0): void {
  for (let i = 0; i < state.length; i += 2) {
    state[i + 1] += key[at + i + 1] + carry(state[i], key[at + i]);
    state[i] += key[at + i];
  }
}

/** Sets `to` to the XOR of `from` and the words of `key` from `at`. */
export function xorKey(from: Int32Array, to: Int32Array, key: Int32Array, at = 0): void {
  for (let i = 0; i < from.length; i++) to[i] = from[i] ^ key[at + i];
}
