// The round tables of Daemen and Rijmen, "AES Proposal: Rijndael" (1999), 5.2.

import { lazy, rotl32 } from "@merlon/core/internal";
import { FORWARD, INVERSE, TABLE_WORDS } from "./layout.ts";

/** Multiplies by x in GF(2⁸). */
export function xtime(byte: number): number {
  return (byte << 1) ^ (0x11b & -(byte >> 7));
}

/** The four tables of `layout.ts`. */
export const tables: () => Int32Array = /* @__PURE__ */ lazy(() => {
  // Powers and logarithms of the generator x + 1.
  const power = new Uint8Array(255);
  const log = new Uint8Array(256);
  for (let i = 0, x = 1; i < 255; i++, x ^= xtime(x)) log[power[i] = x] = i;

  const words = new Int32Array(4 * TABLE_WORDS);
  const enter = (table: number, input: number, output: number, factors: readonly number[]) => {
    const column = output &&
      factors.reduce((sum, f, row) => sum | power[(log[output] + log[f]) % 255] << 8 * row, 0);
    for (let row = 0; row < 4; row++) {
      words[table + 256 * row + input] = rotl32(column, 8 * row);
      words[table + TABLE_WORDS + 256 * row + input] = output << 8 * row;
    }
  };
  for (let x = 0; x < 256; x++) {
    // ByteSub (4.2.1): the inverse, then an affine map, whose rotations fold from the high byte.
    const y = x && power[(255 - log[x]) % 255];
    const sum = y ^ (y << 1) ^ (y << 2) ^ (y << 3) ^ (y << 4);
    const substituted = (sum ^ (sum >> 8) ^ 0x63) & 255;
    enter(FORWARD, x, substituted, [2, 1, 1, 3]);
    enter(INVERSE, substituted, x, [14, 9, 13, 11]);
  }
  return words;
});
