// The steps of Kalyna on a state of 2, 4 or 8 columns, each as its low word and then its high word.

import { tables } from "./tables.ts";

/** Which way ShiftRows goes: row r of column c comes from column c + shift · ⌊r · columns / 8⌋. */
export const enum Shift {
  Forward = -1,
  None = 0,
  Inverse = 1,
}

/** Half of what `word` adds to a column: the low if `at` is a table's first word, else the high. */
export function mix(entries: Int32Array, at: number, word: number): number {
  return entries[at + (word << 1 & 0x1fe)] ^ entries[at + 512 + (word >>> 7 & 0x1fe)] ^
    entries[at + 1024 + (word >>> 15 & 0x1fe)] ^ entries[at + 1536 + (word >>> 23 & 0x1fe)];
}

/** Four rows of a column after ShiftRows. The first comes from the word `at`. */
function shifted(from: Int32Array, at: number, shift: Shift): number {
  const mask = from.length - 1;
  const columns = from.length >> 1;
  return from[at & mask] & 0xff |
    from[(at + 2 * shift * (columns >> 3)) & mask] & 0xff00 |
    from[(at + 2 * shift * (2 * columns >> 3)) & mask] & 0xff0000 |
    from[(at + 2 * shift * (3 * columns >> 3)) & mask] & 0xff000000;
}

/** Shifts the rows of `from` and sends it through `table`, one of `layout.ts`, into `to`. */
export function transform(table: number, shift: Shift, from: Int32Array, to: Int32Array): void {
  const entries = tables();
  const at = table >> 2;
  for (let i = 0; i < from.length; i += 2) {
    const low = shifted(from, i, shift);
    const high = shifted(from, i + 1 + shift * (from.length >> 1), shift);
    to[i] = mix(entries, at, low) ^ mix(entries, at + 1, high);
    to[i + 1] = mix(entries, at + 1, low) ^ mix(entries, at, high);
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
