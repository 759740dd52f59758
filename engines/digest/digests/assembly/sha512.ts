// SHA-512's compression function.

import { SCHEDULE } from "../layout.ts";
import { nextA, smallSigma, t1 } from "./sha2.ts";

/** The constants (FIPS 180-4, 4.2.3). */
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

/** For each of eight rounds, its word of the schedule plus its constant. */
const TERMS: i32 = SCHEDULE;
/** The 80 words of the schedule. */
const WORDS: i32 = TERMS + 64;

/** The two words of the schedule from word `t`, which is even. */
function pair(t: i32): v128 {
  return v128.load(8 * t, WORDS);
}

/** Sets the terms of rounds `t` and `t + 1`, and makes the two words that come 16 later. */
function prepare(t: i32): void {
  const w0 = pair(t);
  const w1 = i64x2.shuffle(w0, pair(t + 2), 1, 2);
  v128.store(8 * (t & 7), i64x2.add(w0, v128.load(K + 8 * t)), TERMS);
  if (t >= 64) return;
  const w9 = i64x2.shuffle(pair(t + 8), pair(t + 10), 1, 2);
  const w14 = pair(t + 14);
  const sum = i64x2.add(i64x2.add(w0, w9), inline.always(smallSigma<u64>(w1, 1, 8, 7)));
  v128.store(8 * (t + 16), i64x2.add(sum, inline.always(smallSigma<u64>(w14, 19, 61, 6))), WORDS);
}

export function sha512(from: i32, block: i32, to: i32): void {
  for (let i: i32 = 0; i < 128; i += 16) v128.store(i, v128.load(block + i), WORDS);
  let a = load<u64>(from);
  let b = load<u64>(from, 8);
  let c = load<u64>(from, 16);
  let d = load<u64>(from, 24);
  let e = load<u64>(from, 32);
  let f = load<u64>(from, 40);
  let g = load<u64>(from, 48);
  let h = load<u64>(from, 56);
  for (let t: i32 = 0; t < 80; t += 8) {
    for (let i: i32 = 0; i < 8; i += 2) inline.always(prepare(t + i));
    h = t1(e, f, g, h + load<u64>(TERMS)), d += h, h = nextA(h, a, b, c);
    g = t1(d, e, f, g + load<u64>(TERMS + 8)), c += g, g = nextA(g, h, a, b);
    f = t1(c, d, e, f + load<u64>(TERMS + 16)), b += f, f = nextA(f, g, h, a);
    e = t1(b, c, d, e + load<u64>(TERMS + 24)), a += e, e = nextA(e, f, g, h);
    d = t1(a, b, c, d + load<u64>(TERMS + 32)), h += d, d = nextA(d, e, f, g);
    c = t1(h, a, b, c + load<u64>(TERMS + 40)), g += c, c = nextA(c, d, e, f);
    b = t1(g, h, a, b + load<u64>(TERMS + 48)), f += b, b = nextA(b, c, d, e);
    a = t1(f, g, h, a + load<u64>(TERMS + 56)), e += a, a = nextA(a, b, c, d);
  }
  store<u64>(to, a + load<u64>(from));
  store<u64>(to, b + load<u64>(from, 8), 8);
  store<u64>(to, c + load<u64>(from, 16), 16);
  store<u64>(to, d + load<u64>(from, 24), 24);
  store<u64>(to, e + load<u64>(from, 32), 32);
  store<u64>(to, f + load<u64>(from, 40), 40);
  store<u64>(to, g + load<u64>(from, 48), 48);
  store<u64>(to, h + load<u64>(from, 56), 56);
}
