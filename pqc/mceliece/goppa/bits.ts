// A vector over GF(2) is an array of bytes. Bit i is bit i mod 8 of byte ⌊i / 8⌋.

import type { Bytes } from "@merlon/core";

/** How many bytes hold `bits` bits. */
export function bytesFor(bits: number): number {
  return (bits + 7) >> 3;
}

/** Bit `index` of a vector. */
export function bitAt(vector: Uint8Array, index: number): number {
  return vector[index >> 3] >> (index & 7) & 1;
}

/** Adds `bit` to bit `index` of a vector. */
export function addBit(vector: Uint8Array, index: number, bit: number): void {
  vector[index >> 3] ^= bit << (index & 7);
}

/** Inverts the bits at `positions`. */
export function flipBits(vector: Uint8Array, positions: readonly number[]): void {
  for (const position of positions) addBit(vector, position, 1);
}

/** A copy of the bits from `start` to the end. */
export function bitsFrom(vector: Uint8Array, start: number): Bytes {
  const first = start >> 3;
  const shift = start & 7;
  const tail = new Uint8Array(vector.length - first);
  for (let i = 0; i < tail.length; i++) tail[i] = vector[first + i] >> shift;
  for (let i = 1; i < tail.length; i++) tail[i - 1] |= vector[first + i] << (8 - shift);
  return tail;
}

/** Adds `tail` to the bits from `start` on. Bits that would lie past the end must be 0. */
export function addBitsFrom(vector: Uint8Array, start: number, tail: Uint8Array): void {
  const first = start >> 3;
  const shift = start & 7;
  for (let i = 0, carry = 0; first + i < vector.length; i++, carry >>= 8) {
    if (i < tail.length) carry |= tail[i] << shift;
    vector[first + i] ^= carry;
  }
}
