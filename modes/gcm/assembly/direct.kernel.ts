// GHASH by integer multiplication, which needs no table: for a few blocks under a new subkey.
//
// Two levels of Karatsuba's method turn a product of 128 bits into nine products of 32. Each of
// those takes 16 integer multiplications of every fourth bit, whose carries fall into the gaps.
// Read as big-endian words, blocks are polynomials with their bits reversed, and so is the product.

import { STATE, WINDOW } from "../ghash_layout.ts";

const EVERY_FOURTH: u64 = 0x1111111111111111;

/** The upper half of the latest `multiply64`. */
let upper: u64 = 0;

/** The carry-less product of two numbers of 32 bits. */
function multiply32(x: u64, y: u64): u64 {
  const x0 = x & 0x11111111;
  const x1 = x & 0x22222222;
  const x2 = x & 0x44444444;
  const x3 = x & 0x88888888;
  const y0 = y & 0x11111111;
  const y1 = y & 0x22222222;
  const y2 = y & 0x44444444;
  const y3 = y & 0x88888888;
  return (x0 * y0 ^ x1 * y3 ^ x2 * y2 ^ x3 * y1) & EVERY_FOURTH |
    (x0 * y1 ^ x1 * y0 ^ x2 * y3 ^ x3 * y2) & EVERY_FOURTH << 1 |
    (x0 * y2 ^ x1 * y1 ^ x2 * y0 ^ x3 * y3) & EVERY_FOURTH << 2 |
    (x0 * y3 ^ x1 * y2 ^ x2 * y1 ^ x3 * y0) & EVERY_FOURTH << 3;
}

/** The lower half of a carry-less product. */
function multiply64(x: u64, y: u64): u64 {
  const low = inline.always(multiply32(x, y));
  const high = inline.always(multiply32(x >> 32, y >> 32));
  const middle = inline.always(multiply32(x ^ x >> 32, y ^ y >> 32)) ^ low ^ high;
  upper = high ^ middle >> 32;
  return low ^ middle << 32;
}

function reversed(block: v128): v128 {
  return i8x16.shuffle(block, block, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0);
}

/** Replaces the subkey, which is in the place of the state, with the hash of `length` bytes. */
export function hash(length: i32): void {
  const subkey = reversed(v128.load(STATE));
  const h0 = i64x2.extract_lane(subkey, 0);
  const h1 = i64x2.extract_lane(subkey, 1);
  let low: u64 = 0;
  let high: u64 = 0;
  for (let at: i32 = WINDOW; at < WINDOW + length; at += 16) {
    const block = reversed(v128.load(at));
    low ^= i64x2.extract_lane(block, 0);
    high ^= i64x2.extract_lane(block, 1);
    let z0 = multiply64(low, h0);
    let z1 = upper;
    let z2 = multiply64(high, h1);
    let z3 = upper;
    const shared = z1 ^ z2;
    z1 = multiply64(low ^ high, h0 ^ h1) ^ z0 ^ shared;
    z2 = upper ^ z3 ^ shared;
    // A product has 255 bits, so reversed it ends one bit short of the top.
    z3 = z3 << 1 | z2 >> 63;
    z2 = z2 << 1 | z1 >> 63;
    z1 = z1 << 1 | z0 >> 63;
    z0 <<= 1;
    // x¹²⁸ = 1 + x + x² + x⁷.
    z1 ^= z0 << 63 ^ z0 << 62 ^ z0 << 57;
    low = z2 ^ z0 ^ z0 >> 1 ^ z0 >> 2 ^ z0 >> 7 ^ z1 << 63 ^ z1 << 62 ^ z1 << 57;
    high = z3 ^ z1 ^ z1 >> 1 ^ z1 >> 2 ^ z1 >> 7;
  }
  v128.store(STATE, reversed(i64x2(low, high)));
  upper = 0;
}
