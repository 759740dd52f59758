// Polynomials to bytes and back (FIPS 203, 4.2.1). Eight values of d bits are d bytes.

import { Q, reduce } from "./ntt.ts";

/** The low `count` bits of each of eight values. */
export function lowBits(values: v128, count: i32): v128 {
  return v128.and(values, i16x8.shr_u(i16x8.splat(-1), 16 - count));
}

/** Stores eight values of `d` bits, and overwrites the rest of 16 bytes. */
function pack(at: i32, values: v128, d: i32): void {
  const pairs = i32x4.dot_i16x8_s(values, i32x4.splat(1 | 1 << 16 + d));
  const upper = i64x2.shl(i64x2.shr_u(pairs, 32), 2 * d);
  const fours = v128.or(v128.and(pairs, i64x2.splat(0xffffffff)), upper);
  const low = i64x2.extract_lane(fours, 0);
  const high = i64x2.extract_lane(fours, 1);
  store<i64>(at, low | high << 4 * d);
  store<i64>(at, high >>> 64 - 4 * d, 8);
}

/** Loads eight values of `d` bits. */
export function unpack(at: i32, d: i32): v128 {
  const high = load<i64>(at + (d >> 1)) >>> 4 * (d & 1);
  const fours = i64x2.replace_lane(v128.load64_zero(at), 1, high);
  const pairs = v128.shuffle<i32>(fours, i64x2.shr_u(fours, 2 * d), 0, 4, 2, 6);
  const upper = i32x4.shl(i32x4.shr_u(pairs, d), 16);
  const mask = (1 << d) - 1;
  return v128.or(v128.and(pairs, i32x4.splat(mask)), v128.and(upper, i32x4.splat(mask << 16)));
}

/** ByteEncode₁₂ of any coefficients. */
export function encode(to: i32, poly: i32): void {
  for (let at = poly; at < poly + 512; at += 16, to += 12) {
    const a = inline.always(reduce(v128.load(at)));
    inline.always(pack(to, i16x8.add(a, v128.and(i16x8.shr_s(a, 15), i16x8.splat(Q))), 12));
  }
}

/** ByteDecode₁₂, not reduced. */
export function decode(poly: i32, from: i32): void {
  for (let at = poly; at < poly + 512; at += 16, from += 12) {
    v128.store(at, inline.always(unpack(from, 12)));
  }
}

/**
 * ByteEncode of Compress, for coefficients below 8q. In place of a division of a secret, it
 * estimates the rounded quotient to within 1, and corrects it by the remainder.
 */
export function compress(to: i32, poly: i32, d: i32): void {
  const reciprocal = i16x8.splat(i16(((i32(1) << 15 + d) + (Q >> 1)) / Q));
  for (let at = poly; at < poly + 512; at += 16, to += d) {
    const a = v128.load(at);
    const estimate = i16x8.q15mulr_sat_s(a, reciprocal);
    const remainder = i16x8.sub(i16x8.shl(a, d), i16x8.mul(estimate, i16x8.splat(Q)));
    const tooLow = i16x8.gt_s(remainder, i16x8.splat(Q >> 1));
    const tooHigh = i16x8.lt_s(remainder, i16x8.splat(-(Q >> 1)));
    const quotient = i16x8.add(i16x8.sub(estimate, tooLow), tooHigh);
    inline.always(pack(to, lowBits(quotient, d), d));
  }
}

/** Decompress of ByteDecode. */
export function decompress(poly: i32, from: i32, d: i32): void {
  for (let at = poly; at < poly + 512; at += 16, from += d) {
    const fraction = i16x8.shl(inline.always(unpack(from, d)), 15 - d);
    v128.store(at, i16x8.q15mulr_sat_s(fraction, i16x8.splat(Q)));
  }
}
