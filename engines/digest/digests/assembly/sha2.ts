// What SHA-256 and SHA-512 share (FIPS 180-4, 6.2.2 and 6.4.2), for words of type `u32` and `u64`.
// The rounds are scalar, and the schedule runs beside them in vectors.

import { ch, maj } from "./words.ts";

/** T1. `terms` is the sum of h, the round's word of the schedule and its constant. */
export function t1<T>(e: T, f: T, g: T, terms: T): T {
  const early = terms + ch(e, f, g);
  if (sizeof<T>() === 4) return early + (rotr<T>(e, 6) ^ rotr<T>(e, 11) ^ rotr<T>(e, 25));
  else return early + (rotr<T>(e, 14) ^ rotr<T>(e, 18) ^ rotr<T>(e, 41));
}

/** T1 + T2. */
export function nextA<T>(t1: T, a: T, b: T, c: T): T {
  const early = t1 + maj(a, b, c);
  if (sizeof<T>() === 4) return early + (rotr<T>(a, 2) ^ rotr<T>(a, 13) ^ rotr<T>(a, 22));
  else return early + (rotr<T>(a, 28) ^ rotr<T>(a, 34) ^ rotr<T>(a, 39));
}

/** Two rotations and a shift of each lane, XORed. */
export function smallSigma<T>(x: v128, first: i32, second: i32, shift: i32): v128 {
  const bits: i32 = 8 * sizeof<T>();
  const right = v128.xor(v128.shr<T>(x, first), v128.shr<T>(x, second));
  const left = v128.xor(v128.shl<T>(x, bits - first), v128.shl<T>(x, bits - second));
  return v128.xor(v128.xor(right, left), v128.shr<T>(x, shift));
}
