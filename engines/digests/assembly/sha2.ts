// The compression functions of SHA-256 and SHA-512 (FIPS 180-4, 6.2.2 and 6.4.2), written once for
// words of type `u32` and `u64`. The words take turns in each role.

import { SCHEDULE } from "../layout.ts";
import { ch, loadBlock, maj } from "./words.ts";

/** SHA-512's constants (4.2.3). SHA-256's are their upper halves. */
// deno-fmt-ignore
const K = memory.data<u64>([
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

function wordAt<T>(address: i32, index: i32): T {
  return load<T>(address + index * sizeof<T>());
}

function addWord<T>(from: i32, to: i32, index: i32, word: T): void {
  store<T>(to + index * sizeof<T>(), wordAt<T>(from, index) + word);
}

/** Three rotations of `x`, XORed. Nesting them spares copies of `x`. */
function bigSigma<T>(x: T, first: T, second: T, third: T): T {
  return rotr<T>(x ^ rotr<T>(x ^ rotr<T>(x, third - second), second - first), first);
}

/** T1 without h. */
function t1<T>(t: i32, e: T, f: T, g: T): T {
  const term = load<T>(t * sizeof<T>(), SCHEDULE) + load<T>(8 * t, K + 8 - sizeof<T>());
  if (sizeof<T>() === 4) return term + ch(e, f, g) + inline.always(bigSigma<T>(e, 6, 11, 25));
  else return term + ch(e, f, g) + inline.always(bigSigma<T>(e, 14, 18, 41));
}

function t2<T>(a: T, b: T, c: T): T {
  if (sizeof<T>() === 4) return maj(a, b, c) + inline.always(bigSigma<T>(a, 2, 13, 22));
  else return maj(a, b, c) + inline.always(bigSigma<T>(a, 28, 34, 39));
}

/** Two rotations and a shift of each lane, XORed. */
function smallSigma<T>(x: v128, first: i32, second: i32, shift: i32): v128 {
  const bits: i32 = 8 * sizeof<T>();
  const right = v128.xor(v128.shr<T>(x, first), v128.shr<T>(x, second));
  const left = v128.xor(v128.shl<T>(x, bits - first), v128.shl<T>(x, bits - second));
  return v128.xor(v128.xor(right, left), v128.shr<T>(x, shift));
}

/** Makes the four words of SHA-256's schedule that come 16 after those at offset `at`. */
function expand256(at: i32): void {
  const w0 = v128.load(at, SCHEDULE), w4 = v128.load(at, SCHEDULE + 16);
  const w8 = v128.load(at, SCHEDULE + 32),
    w12 = v128.load(at, SCHEDULE + 48),
    zero = i32x4.splat(0);
  const w1 = i32x4.shuffle(w0, w4, 1, 2, 3, 4), w9 = i32x4.shuffle(w8, w12, 1, 2, 3, 4);
  let sum = i32x4.add(i32x4.add(w0, w9), inline.always(smallSigma<u32>(w1, 7, 18, 3)));
  // The last two words depend on the first two.
  const w14 = i32x4.shuffle(w12, zero, 2, 3, 4, 5);
  sum = i32x4.add(sum, inline.always(smallSigma<u32>(w14, 17, 19, 10)));
  const w16 = i32x4.shuffle(zero, sum, 2, 3, 4, 5);
  v128.store(at, i32x4.add(sum, inline.always(smallSigma<u32>(w16, 17, 19, 10))), SCHEDULE + 64);
}

/** Makes the two words of SHA-512's schedule that come 16 after those at offset `at`. */
function expand512(at: i32): void {
  const w0 = v128.load(at, SCHEDULE), w14 = v128.load(at, SCHEDULE + 112);
  const w1 = i64x2.shuffle(w0, v128.load(at, SCHEDULE + 16), 1, 2);
  const w9 = i64x2.shuffle(v128.load(at, SCHEDULE + 64), v128.load(at, SCHEDULE + 80), 1, 2);
  const sum = i64x2.add(i64x2.add(w0, w9), inline.always(smallSigma<u64>(w1, 1, 8, 7)));
  v128.store(at, i64x2.add(sum, inline.always(smallSigma<u64>(w14, 19, 61, 6))), SCHEDULE + 128);
}

/** Makes the eight words of the schedule from `t + 16`. */
function expand<T>(t: i32): void {
  if (sizeof<T>() === 4) {
    inline.always(expand256(4 * t));
    inline.always(expand256(4 * t + 16));
  } else {
    for (let i: i32 = 0; i < 8; i += 2) inline.always(expand512(8 * (t + i)));
  }
}

export function sha2<T>(from: i32, block: i32, to: i32): void {
  const rounds: i32 = sizeof<T>() === 4 ? 64 : 80;
  loadBlock(block, 16 * sizeof<T>());
  let a = wordAt<T>(from, 0), b = wordAt<T>(from, 1), c = wordAt<T>(from, 2);
  let d = wordAt<T>(from, 3), e = wordAt<T>(from, 4), f = wordAt<T>(from, 5);
  let g = wordAt<T>(from, 6), h = wordAt<T>(from, 7);
  for (let t: i32 = 0; t < rounds; t += 8) {
    if (t + 16 < rounds) inline.always(expand<T>(t));
    h += inline.always(t1<T>(t, e, f, g)), d += h, h += inline.always(t2<T>(a, b, c));
    g += inline.always(t1<T>(t + 1, d, e, f)), c += g, g += inline.always(t2<T>(h, a, b));
    f += inline.always(t1<T>(t + 2, c, d, e)), b += f, f += inline.always(t2<T>(g, h, a));
    e += inline.always(t1<T>(t + 3, b, c, d)), a += e, e += inline.always(t2<T>(f, g, h));
    d += inline.always(t1<T>(t + 4, a, b, c)), h += d, d += inline.always(t2<T>(e, f, g));
    c += inline.always(t1<T>(t + 5, h, a, b)), g += c, c += inline.always(t2<T>(d, e, f));
    b += inline.always(t1<T>(t + 6, g, h, a)), f += b, b += inline.always(t2<T>(c, d, e));
    a += inline.always(t1<T>(t + 7, f, g, h)), e += a, a += inline.always(t2<T>(b, c, d));
  }
  addWord<T>(from, to, 0, a);
  addWord<T>(from, to, 1, b);
  addWord<T>(from, to, 2, c);
  addWord<T>(from, to, 3, d);
  addWord<T>(from, to, 4, e);
  addWord<T>(from, to, 5, f);
  addWord<T>(from, to, 6, g);
  addWord<T>(from, to, 7, h);
}
