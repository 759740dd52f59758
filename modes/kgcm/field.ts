// GF(2¹²⁸), GF(2²⁵⁶) and GF(2⁵¹²) as DSTU 7624 has them: bit i of a little-endian block is the
// coefficient of xⁱ. Nothing here branches on a secret or indexes with one.

import { dataView } from "@merlon/core/internal";

/** By block size in bytes, the powers of x that the field polynomial has between its ends. */
export const MIDDLE_TERMS: Record<number, readonly [number, number, number]> = {
  16: [1, 2, 7],
  32: [2, 5, 10],
  64: [2, 5, 8],
};

/** H, H · x, H · x² and so on: `count` elements, one after the other, as words. */
export function multiplesOf(hashKey: Uint8Array, count: number): Int32Array {
  const words = hashKey.length / 4;
  const multiples = new Int32Array(count * words);
  const reduction = MIDDLE_TERMS[hashKey.length].reduce((bits, power) => bits | 1 << power, 1);
  hashKey.forEach((byte, i) => multiples[i >> 2] |= byte << 8 * (i & 3));
  for (let at = words; at < multiples.length; at += words) {
    let carry = reduction & (multiples[at - 1] >> 31);
    for (let i = at; i < at + words; i++) {
      multiples[i] = (multiples[i - words] << 1) ^ carry;
      carry = multiples[i - words] >>> 31;
    }
  }
  return multiples;
}

/** The rows of `layout.ts`. */
export function rowsOf(hashKey: Uint8Array): Uint8Array {
  const multiples = multiplesOf(hashKey, 8);
  const rows = new Uint8Array(32 * hashKey.length);
  for (let byte = 0; byte < hashKey.length; byte++) {
    for (let power = 0; power < 8; power++) {
      const value = multiples[(power * hashKey.length + byte) >> 2] >>> 8 * (byte & 3);
      const row = 32 * byte + 16 * (power >> 2);
      const bit = 1 << (power & 3);
      for (let v = 0; v < bit; v++) rows[row + bit + v] = rows[row + v] ^ value;
    }
  }
  multiples.fill(0);
  return rows;
}

/** Adds each block to `state` and multiplies by H, given a multiple of H for each bit of a block. */
export function hashBlocks(multiples: Int32Array, state: Uint8Array, blocks: Uint8Array): void {
  const words = state.length / 4;
  const factor = new Int32Array(words);
  const sum = dataView(state);
  const input = dataView(blocks);
  for (let at = 0; at < blocks.length; at += state.length) {
    for (let i = 0; i < words; i++) {
      factor[i] = sum.getInt32(4 * i, true) ^ input.getInt32(at + 4 * i, true);
    }
    for (let first = 0; first < words; first += 4) {
      let a = 0;
      let b = 0;
      let c = 0;
      let d = 0;
      for (let bit = 0, from = first; bit < 32 * words; bit++, from += words) {
        const mask = factor[bit >> 5] << ~bit >> 31;
        a ^= multiples[from] & mask;
        b ^= multiples[from + 1] & mask;
        c ^= multiples[from + 2] & mask;
        d ^= multiples[from + 3] & mask;
      }
      sum.setInt32(4 * first, a, true);
      sum.setInt32(4 * first + 4, b, true);
      sum.setInt32(4 * first + 8, c, true);
      sum.setInt32(4 * first + 12, d, true);
    }
  }
  factor.fill(0);
}
