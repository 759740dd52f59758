// What SHA-256 and SHA-512 share (FIPS 180-4, 6.2.2 and 6.4.2), for words of type `u32` and `u64`.
// The rounds are scalar, and the schedule runs beside them in vectors.

import { SCHEDULE } from "../layout.ts";
import { ch, maj } from "./words.ts";

/** SHA-512's constants (4.2.3). SHA-256's are their upper halves. */
// deno-fmt-ignore
export const K = memory.data<u64>([
  0x428a2f98d728ae22, 0x7137449123ef65cd, 0xb5c0fbcfec4d3b2f, 0xe9b5dba58189dbbc,
  0x3956c25bf348b538, 0x59f111f1b605d019, 0x923f82a4af194f9b, 0xab1c5ed5da6d8118,
  0xd807aa98a3030242, 0x12835b0145706fbe, 0x243185be4ee4b28c, 0x550c7dc3d5ffb4e2,
  0x72be5d74f27b896f, 0x80deb1fe3b1696b1, 0x9bdc06a725c71235, 0xc19bf174cf692694,
  0xe49b69c19ef14ad2, 0xefbe4786384f25e3, 0x0fc19dc68b8cd5b5, 0x240ca1cc77ac9c65,
  0x2de92c6f592b0275, 0x4a7484aa6ea6e483, 0x5cb0a9dcbd41fbd4, 0x76f988da831153b5,
  0x983e5152ee66dfab, 0xa831c66d2db43210, 0xb00327c898fb213f, 0xbf597fc7beef0ee4,
  0xc6e00bf33da88fc2, 0xd5a79147930aa725, 0x06ca6351e003826f, 0x142929670a0e6e70,
  0x27b70a8546d22ffc, 0x2e1b21385c26c926, 0x4d2c6dfc5ac42aed, 0x53380d139d95b3df,
  0x650a73548baf63de, 0x766a0abb3c77b2a8, 0x81c2c92e47edaee6, 0x92722c851482353b,
  0xa2bfe8a14cf10364, 0xa81a664bbc423001, 0xc24b8b70d0f89791, 0xc76c51a30654be30,
  0xd192e819d6ef5218, 0xd69906245565a910, 0xf40e35855771202a, 0x106aa07032bbd1b8,
  0x19a4c116b8d2d0c8, 0x1e376c085141ab53, 0x2748774cdf8eeb99, 0x34b0bcb5e19b48a8,
  0x391c0cb3c5c95a63, 0x4ed8aa4ae3418acb, 0x5b9cca4f7763e373, 0x682e6ff3d6b2b8a3,
  0x748f82ee5defb2fc, 0x78a5636f43172f60, 0x84c87814a1f0ab72, 0x8cc702081a6439ec,
  0x90befffa23631e28, 0xa4506cebde82bde9, 0xbef9a3f7b2c67915, 0xc67178f2e372532b,
  0xca273eceea26619c, 0xd186b8c721c0c207, 0xeada7dd6cde0eb1e, 0xf57d4f7fee6ed178,
  0x06f067aa72176fba, 0x0a637dc5a2c898a6, 0x113f9804bef90dae, 0x1b710b35131c471b,
  0x28db77f523047d84, 0x32caab7b40c72493, 0x3c9ebe0a15c9bebc, 0x431d67c49c100d4c,
  0x4cc5d4becb3e42b6, 0x597f299cfc657e2a, 0x5fcb6fab3ad6faec, 0x6c44198c4a475817,
]);

/** The working variables a to h, between groups of rounds. */
export const VARIABLES: i32 = SCHEDULE;
/** For each round of a group, its word of the schedule plus its constant. */
export const TERMS: i32 = SCHEDULE + 64;

function wordAt<T>(address: i32, index: i32): T {
  return load<T>(address + index * sizeof<T>());
}

function setWord<T>(address: i32, index: i32, word: T): void {
  store<T>(address + index * sizeof<T>(), word);
}

function bigSigma<T>(x: T, first: T, second: T, third: T): T {
  return rotr<T>(x, first) ^ rotr<T>(x, second) ^ rotr<T>(x, third);
}

function t1<T>(round: i32, e: T, f: T, g: T, h: T): T {
  const early = h + wordAt<T>(TERMS, round) + ch(e, f, g);
  if (sizeof<T>() === 4) return early + inline.always(bigSigma<T>(e, 6, 11, 25));
  else return early + inline.always(bigSigma<T>(e, 14, 18, 41));
}

/** T1 + T2. */
function nextA<T>(t1: T, a: T, b: T, c: T): T {
  if (sizeof<T>() === 4) return t1 + maj(a, b, c) + inline.always(bigSigma<T>(a, 2, 13, 22));
  else return t1 + maj(a, b, c) + inline.always(bigSigma<T>(a, 28, 34, 39));
}

/** Takes the variables at `from` through eight rounds, in which they take turns in each role. */
export function eightRounds<T>(from: i32): void {
  let a = wordAt<T>(from, 0), b = wordAt<T>(from, 1), c = wordAt<T>(from, 2);
  let d = wordAt<T>(from, 3), e = wordAt<T>(from, 4), f = wordAt<T>(from, 5);
  let g = wordAt<T>(from, 6), h = wordAt<T>(from, 7);
  h = inline.always(t1<T>(0, e, f, g, h)), d += h, h = inline.always(nextA<T>(h, a, b, c));
  g = inline.always(t1<T>(1, d, e, f, g)), c += g, g = inline.always(nextA<T>(g, h, a, b));
  f = inline.always(t1<T>(2, c, d, e, f)), b += f, f = inline.always(nextA<T>(f, g, h, a));
  e = inline.always(t1<T>(3, b, c, d, e)), a += e, e = inline.always(nextA<T>(e, f, g, h));
  d = inline.always(t1<T>(4, a, b, c, d)), h += d, d = inline.always(nextA<T>(d, e, f, g));
  c = inline.always(t1<T>(5, h, a, b, c)), g += c, c = inline.always(nextA<T>(c, d, e, f));
  b = inline.always(t1<T>(6, g, h, a, b)), f += b, b = inline.always(nextA<T>(b, c, d, e));
  a = inline.always(t1<T>(7, f, g, h, a)), e += a, a = inline.always(nextA<T>(a, b, c, d));
  setWord<T>(VARIABLES, 0, a);
  setWord<T>(VARIABLES, 1, b);
  setWord<T>(VARIABLES, 2, c);
  setWord<T>(VARIABLES, 3, d);
  setWord<T>(VARIABLES, 4, e);
  setWord<T>(VARIABLES, 5, f);
  setWord<T>(VARIABLES, 6, g);
  setWord<T>(VARIABLES, 7, h);
}

/** Two rotations and a shift of each lane, XORed. */
export function smallSigma<T>(x: v128, first: i32, second: i32, shift: i32): v128 {
  const bits: i32 = 8 * sizeof<T>();
  const right = v128.xor(v128.shr<T>(x, first), v128.shr<T>(x, second));
  const left = v128.xor(v128.shl<T>(x, bits - first), v128.shl<T>(x, bits - second));
  return v128.xor(v128.xor(right, left), v128.shr<T>(x, shift));
}

/** Adds the working variables to the chaining value at `from`. */
export function feedForward<T>(from: i32, to: i32): void {
  for (let i: i32 = 0; i < 8 * sizeof<T>(); i += 16) {
    v128.store(to + i, v128.add<T>(v128.load(from + i), v128.load(i, VARIABLES)));
  }
}
