// Tables that merge the S-boxes with the circulant matrix of MixColumns.
//
// Entry x of row r is what the byte x in row r of a column adds to the column that comes out.
// Rows 4 to 7 use the S-boxes of rows 0 to 3 again, and the matrix is circulant, so their entries
// are those of rows 0 to 3 with the halves swapped.

import { hexBytes, lazy } from "@merlon/core/internal";
import { INVERSE_ROUND, ROUND, TABLES_SIZE, UNMIX, UNSUBSTITUTE } from "./layout.ts";
import { SBOXES } from "./sboxes.ts";

// The first row of each matrix.
const MIX = [0x01, 0x01, 0x05, 0x01, 0x08, 0x06, 0x07, 0x04];
const INVERSE_MIX = [0xad, 0x95, 0x76, 0xa8, 0x2f, 0x49, 0xd7, 0xca];
const NO_MIX = [1, 0, 0, 0, 0, 0, 0, 0];

/** Multiplies modulo x⁸ + x⁴ + x³ + x² + 1. */
function multiply(a: number, b: number): number {
  let product = 0;
  for (; b !== 0; b >>= 1, a = (a << 1) ^ (a >> 7) * 0x11d) product ^= a * (b & 1);
  return product;
}

/** All four tables of `layout.ts`, each entry as its low word and then its high word. */
export const tables: () => Int32Array = /* @__PURE__ */ lazy(() => {
  const words = new Int32Array(TABLES_SIZE / 4);
  function put(table: number, row: number, index: number, byte: number, matrix: number[]): void {
    const at = table / 4 + 2 * (256 * row + index);
    for (let i = 0; i < 8; i++) {
      words[at + (i >> 2)] |= multiply(byte, matrix[(row - i) & 7]) << 8 * (i & 3);
    }
  }
  hexBytes(SBOXES).forEach((image, i) => {
    const row = i >> 8;
    const byte = i & 0xff;
    put(ROUND, row, byte, image, MIX);
    put(INVERSE_ROUND, row, image, byte, INVERSE_MIX);
    put(UNMIX, row, byte, byte, INVERSE_MIX);
    put(UNSUBSTITUTE, row, image, byte, NO_MIX);
  });
  return words;
});
