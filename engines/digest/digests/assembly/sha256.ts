// SHA-256's compression function. The rounds are written out with their constants (FIPS 180-4,
// 4.2.2), because PBKDF2 is measurably slower with a loop or a table.

import { nextA, smallSigma, t1 } from "./sha2.ts";

/** The four words of the schedule that follow these sixteen. */
function next(w0: v128, w4: v128, w8: v128, w12: v128): v128 {
  const zero = i32x4.splat(0);
  const w1 = i32x4.shuffle(w0, w4, 1, 2, 3, 4);
  const w9 = i32x4.shuffle(w8, w12, 1, 2, 3, 4);
  let sum = i32x4.add(i32x4.add(w0, w9), inline.always(smallSigma<u32>(w1, 7, 18, 3)));
  // The last two words depend on the first two.
  const w14 = i32x4.shuffle(w12, zero, 2, 3, 4, 5);
  sum = i32x4.add(sum, inline.always(smallSigma<u32>(w14, 17, 19, 10)));
  const w16 = i32x4.shuffle(zero, sum, 2, 3, 4, 5);
  return i32x4.add(sum, inline.always(smallSigma<u32>(w16, 17, 19, 10)));
}

export function sha256(from: i32, block: i32, to: i32): void {
  let w0 = v128.load(block);
  let w1 = v128.load(block, 16);
  let w2 = v128.load(block, 32);
  let w3 = v128.load(block, 48);
  let a = load<u32>(from);
  let b = load<u32>(from, 4);
  let c = load<u32>(from, 8);
  let d = load<u32>(from, 12);
  let e = load<u32>(from, 16);
  let f = load<u32>(from, 20);
  let g = load<u32>(from, 24);
  let h = load<u32>(from, 28);

  h = t1(e, f, g, h + v128.extract_lane<u32>(w0, 0) + 0x428a2f98), d += h, h = nextA(h, a, b, c);
  g = t1(d, e, f, g + v128.extract_lane<u32>(w0, 1) + 0x71374491), c += g, g = nextA(g, h, a, b);
  f = t1(c, d, e, f + v128.extract_lane<u32>(w0, 2) + 0xb5c0fbcf), b += f, f = nextA(f, g, h, a);
  e = t1(b, c, d, e + v128.extract_lane<u32>(w0, 3) + 0xe9b5dba5), a += e, e = nextA(e, f, g, h);
  w0 = inline.always(next(w0, w1, w2, w3));
  d = t1(a, b, c, d + v128.extract_lane<u32>(w1, 0) + 0x3956c25b), h += d, d = nextA(d, e, f, g);
  c = t1(h, a, b, c + v128.extract_lane<u32>(w1, 1) + 0x59f111f1), g += c, c = nextA(c, d, e, f);
  b = t1(g, h, a, b + v128.extract_lane<u32>(w1, 2) + 0x923f82a4), f += b, b = nextA(b, c, d, e);
  a = t1(f, g, h, a + v128.extract_lane<u32>(w1, 3) + 0xab1c5ed5), e += a, a = nextA(a, b, c, d);
  w1 = inline.always(next(w1, w2, w3, w0));
  h = t1(e, f, g, h + v128.extract_lane<u32>(w2, 0) + 0xd807aa98), d += h, h = nextA(h, a, b, c);
  g = t1(d, e, f, g + v128.extract_lane<u32>(w2, 1) + 0x12835b01), c += g, g = nextA(g, h, a, b);
  f = t1(c, d, e, f + v128.extract_lane<u32>(w2, 2) + 0x243185be), b += f, f = nextA(f, g, h, a);
  e = t1(b, c, d, e + v128.extract_lane<u32>(w2, 3) + 0x550c7dc3), a += e, e = nextA(e, f, g, h);
  w2 = inline.always(next(w2, w3, w0, w1));
  d = t1(a, b, c, d + v128.extract_lane<u32>(w3, 0) + 0x72be5d74), h += d, d = nextA(d, e, f, g);
  c = t1(h, a, b, c + v128.extract_lane<u32>(w3, 1) + 0x80deb1fe), g += c, c = nextA(c, d, e, f);
  b = t1(g, h, a, b + v128.extract_lane<u32>(w3, 2) + 0x9bdc06a7), f += b, b = nextA(b, c, d, e);
  a = t1(f, g, h, a + v128.extract_lane<u32>(w3, 3) + 0xc19bf174), e += a, a = nextA(a, b, c, d);
  w3 = inline.always(next(w3, w0, w1, w2));
  h = t1(e, f, g, h + v128.extract_lane<u32>(w0, 0) + 0xe49b69c1), d += h, h = nextA(h, a, b, c);
  g = t1(d, e, f, g + v128.extract_lane<u32>(w0, 1) + 0xefbe4786), c += g, g = nextA(g, h, a, b);
  f = t1(c, d, e, f + v128.extract_lane<u32>(w0, 2) + 0x0fc19dc6), b += f, f = nextA(f, g, h, a);
  e = t1(b, c, d, e + v128.extract_lane<u32>(w0, 3) + 0x240ca1cc), a += e, e = nextA(e, f, g, h);
  w0 = inline.always(next(w0, w1, w2, w3));
  d = t1(a, b, c, d + v128.extract_lane<u32>(w1, 0) + 0x2de92c6f), h += d, d = nextA(d, e, f, g);
  c = t1(h, a, b, c + v128.extract_lane<u32>(w1, 1) + 0x4a7484aa), g += c, c = nextA(c, d, e, f);
  b = t1(g, h, a, b + v128.extract_lane<u32>(w1, 2) + 0x5cb0a9dc), f += b, b = nextA(b, c, d, e);
  a = t1(f, g, h, a + v128.extract_lane<u32>(w1, 3) + 0x76f988da), e += a, a = nextA(a, b, c, d);
  w1 = inline.always(next(w1, w2, w3, w0));
  h = t1(e, f, g, h + v128.extract_lane<u32>(w2, 0) + 0x983e5152), d += h, h = nextA(h, a, b, c);
  g = t1(d, e, f, g + v128.extract_lane<u32>(w2, 1) + 0xa831c66d), c += g, g = nextA(g, h, a, b);
  f = t1(c, d, e, f + v128.extract_lane<u32>(w2, 2) + 0xb00327c8), b += f, f = nextA(f, g, h, a);
  e = t1(b, c, d, e + v128.extract_lane<u32>(w2, 3) + 0xbf597fc7), a += e, e = nextA(e, f, g, h);
  w2 = inline.always(next(w2, w3, w0, w1));
  d = t1(a, b, c, d + v128.extract_lane<u32>(w3, 0) + 0xc6e00bf3), h += d, d = nextA(d, e, f, g);
  c = t1(h, a, b, c + v128.extract_lane<u32>(w3, 1) + 0xd5a79147), g += c, c = nextA(c, d, e, f);
  b = t1(g, h, a, b + v128.extract_lane<u32>(w3, 2) + 0x06ca6351), f += b, b = nextA(b, c, d, e);
  a = t1(f, g, h, a + v128.extract_lane<u32>(w3, 3) + 0x14292967), e += a, a = nextA(a, b, c, d);
  w3 = inline.always(next(w3, w0, w1, w2));
  h = t1(e, f, g, h + v128.extract_lane<u32>(w0, 0) + 0x27b70a85), d += h, h = nextA(h, a, b, c);
  g = t1(d, e, f, g + v128.extract_lane<u32>(w0, 1) + 0x2e1b2138), c += g, g = nextA(g, h, a, b);
  f = t1(c, d, e, f + v128.extract_lane<u32>(w0, 2) + 0x4d2c6dfc), b += f, f = nextA(f, g, h, a);
  e = t1(b, c, d, e + v128.extract_lane<u32>(w0, 3) + 0x53380d13), a += e, e = nextA(e, f, g, h);
  w0 = inline.always(next(w0, w1, w2, w3));
  d = t1(a, b, c, d + v128.extract_lane<u32>(w1, 0) + 0x650a7354), h += d, d = nextA(d, e, f, g);
  c = t1(h, a, b, c + v128.extract_lane<u32>(w1, 1) + 0x766a0abb), g += c, c = nextA(c, d, e, f);
  b = t1(g, h, a, b + v128.extract_lane<u32>(w1, 2) + 0x81c2c92e), f += b, b = nextA(b, c, d, e);
  a = t1(f, g, h, a + v128.extract_lane<u32>(w1, 3) + 0x92722c85), e += a, a = nextA(a, b, c, d);
  w1 = inline.always(next(w1, w2, w3, w0));
  h = t1(e, f, g, h + v128.extract_lane<u32>(w2, 0) + 0xa2bfe8a1), d += h, h = nextA(h, a, b, c);
  g = t1(d, e, f, g + v128.extract_lane<u32>(w2, 1) + 0xa81a664b), c += g, g = nextA(g, h, a, b);
  f = t1(c, d, e, f + v128.extract_lane<u32>(w2, 2) + 0xc24b8b70), b += f, f = nextA(f, g, h, a);
  e = t1(b, c, d, e + v128.extract_lane<u32>(w2, 3) + 0xc76c51a3), a += e, e = nextA(e, f, g, h);
  w2 = inline.always(next(w2, w3, w0, w1));
  d = t1(a, b, c, d + v128.extract_lane<u32>(w3, 0) + 0xd192e819), h += d, d = nextA(d, e, f, g);
  c = t1(h, a, b, c + v128.extract_lane<u32>(w3, 1) + 0xd6990624), g += c, c = nextA(c, d, e, f);
  b = t1(g, h, a, b + v128.extract_lane<u32>(w3, 2) + 0xf40e3585), f += b, b = nextA(b, c, d, e);
  a = t1(f, g, h, a + v128.extract_lane<u32>(w3, 3) + 0x106aa070), e += a, a = nextA(a, b, c, d);
  w3 = inline.always(next(w3, w0, w1, w2));
  h = t1(e, f, g, h + v128.extract_lane<u32>(w0, 0) + 0x19a4c116), d += h, h = nextA(h, a, b, c);
  g = t1(d, e, f, g + v128.extract_lane<u32>(w0, 1) + 0x1e376c08), c += g, g = nextA(g, h, a, b);
  f = t1(c, d, e, f + v128.extract_lane<u32>(w0, 2) + 0x2748774c), b += f, f = nextA(f, g, h, a);
  e = t1(b, c, d, e + v128.extract_lane<u32>(w0, 3) + 0x34b0bcb5), a += e, e = nextA(e, f, g, h);
  d = t1(a, b, c, d + v128.extract_lane<u32>(w1, 0) + 0x391c0cb3), h += d, d = nextA(d, e, f, g);
  c = t1(h, a, b, c + v128.extract_lane<u32>(w1, 1) + 0x4ed8aa4a), g += c, c = nextA(c, d, e, f);
  b = t1(g, h, a, b + v128.extract_lane<u32>(w1, 2) + 0x5b9cca4f), f += b, b = nextA(b, c, d, e);
  a = t1(f, g, h, a + v128.extract_lane<u32>(w1, 3) + 0x682e6ff3), e += a, a = nextA(a, b, c, d);
  h = t1(e, f, g, h + v128.extract_lane<u32>(w2, 0) + 0x748f82ee), d += h, h = nextA(h, a, b, c);
  g = t1(d, e, f, g + v128.extract_lane<u32>(w2, 1) + 0x78a5636f), c += g, g = nextA(g, h, a, b);
  f = t1(c, d, e, f + v128.extract_lane<u32>(w2, 2) + 0x84c87814), b += f, f = nextA(f, g, h, a);
  e = t1(b, c, d, e + v128.extract_lane<u32>(w2, 3) + 0x8cc70208), a += e, e = nextA(e, f, g, h);
  d = t1(a, b, c, d + v128.extract_lane<u32>(w3, 0) + 0x90befffa), h += d, d = nextA(d, e, f, g);
  c = t1(h, a, b, c + v128.extract_lane<u32>(w3, 1) + 0xa4506ceb), g += c, c = nextA(c, d, e, f);
  b = t1(g, h, a, b + v128.extract_lane<u32>(w3, 2) + 0xbef9a3f7), f += b, b = nextA(b, c, d, e);
  a = t1(f, g, h, a + v128.extract_lane<u32>(w3, 3) + 0xc67178f2), e += a, a = nextA(a, b, c, d);

  store<u32>(to, a + load<u32>(from));
  store<u32>(to, b + load<u32>(from, 4), 4);
  store<u32>(to, c + load<u32>(from, 8), 8);
  store<u32>(to, d + load<u32>(from, 12), 12);
  store<u32>(to, e + load<u32>(from, 16), 16);
  store<u32>(to, f + load<u32>(from, 20), 20);
  store<u32>(to, g + load<u32>(from, 24), 24);
  store<u32>(to, h + load<u32>(from, 28), 28);
}
