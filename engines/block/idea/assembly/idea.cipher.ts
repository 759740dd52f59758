// IDEA: eight independent blocks at a time in 16-bit lanes, or one block in scalar code.

import { SCHEDULE } from "../../../../core/block_layout.ts";

/** The offset in the schedule of the output transformation's subkeys. */
const LAST: i32 = 192;
/** (2⁶⁴ − 1) / (2¹⁶ + 1). */
const RECIPROCAL: u64 = 0xffff0000ffff;

export function blockSize(): i32 {
  return 8;
}

function key(offset: i32): u32 {
  return load<u32>(offset, SCHEDULE);
}

/**
 * Multiplies the low 16 bits of `x` by a subkey. Scaled by `RECIPROCAL`, a product wraps to its
 * remainder as a fraction of 2¹⁶ + 1, whose top 16 bits are the remainder less 1.
 */
function multiply(x: u32, offset: i32): u32 {
  const factor = u64(((key(offset) - 1) & 0xffff) + 1) * RECIPROCAL;
  return u32((u64((x - 1) & 0xffff) * factor + (factor + (u64(1) << 48))) >> 48);
}

function loadWord(at: i32): u32 {
  return u32(load<u8>(at)) << 8 | load<u8>(at, 1);
}

/** Stores the low 16 bits of two words, big-endian. */
function storeWords(at: i32, first: u32, second: u32): void {
  const pair = (first & 0xffff) | second << 16;
  store<u32>(at, (pair & 0x00ff00ff) << 8 | (pair >> 8) & 0x00ff00ff);
}

function cryptOne(at: i32): void {
  let a = loadWord(at);
  let b = loadWord(at + 2);
  let c = loadWord(at + 4);
  let d = loadWord(at + 6);
  for (let k: i32 = 0; k < LAST; k += 24) {
    a = inline.always(multiply(a, k));
    d = inline.always(multiply(d, k + 12));
    const keyedB = b + key(k + 4);
    const keyedC = c + key(k + 8);
    const s = inline.always(multiply(a ^ keyedC, k + 16));
    const t = inline.always(multiply((keyedB ^ d) + s, k + 20));
    const u = s + t;
    a ^= t;
    b = keyedC ^ t;
    c = keyedB ^ u;
    d ^= u;
  }
  storeWords(at, inline.always(multiply(a, LAST)), c + key(LAST + 4));
  storeWords(at + 4, b + key(LAST + 8), inline.always(multiply(d, LAST + 12)));
}

function keyLanes(offset: i32): v128 {
  return v128.load16_splat(offset, SCHEDULE);
}

/** The low half of each product less its high half, or 1 − x − y where a factor is 0. */
function multiplyLanes(x: v128, offset: i32): v128 {
  const y = keyLanes(offset);
  const low = i16x8.mul(x, y);
  const high = i16x8.narrow_i32x4_u(
    i32x4.shr_u(i32x4.extmul_low_i16x8_u(x, y), 16),
    i32x4.shr_u(i32x4.extmul_high_i16x8_u(x, y), 16),
  );
  // The halves are equal only if the product is 0. A true comparison is −1.
  const reduced = i16x8.sub(i16x8.sub(low, high), i16x8.le_u(low, high));
  return i16x8.sub(reduced, v128.and(i16x8.eq(low, high), v128.or(x, y)));
}

/** Turns two blocks into their pairs of first words, second words and so on, in host order. */
function loadPairs(at: i32): v128 {
  const blocks = v128.load(at);
  return i8x16.shuffle(blocks, blocks, 1, 0, 9, 8, 3, 2, 11, 10, 5, 4, 13, 12, 7, 6, 15, 14);
}

function storePairs(at: i32, pairs: v128): void {
  v128.store(at, i8x16.shuffle(pairs, pairs, 1, 0, 5, 4, 9, 8, 13, 12, 3, 2, 7, 6, 11, 10, 15, 14));
}

function zipLow(x: v128, y: v128): v128 {
  return i32x4.shuffle(x, y, 0, 4, 1, 5);
}

function zipHigh(x: v128, y: v128): v128 {
  return i32x4.shuffle(x, y, 2, 6, 3, 7);
}

function cryptEight(at: i32): void {
  const p = loadPairs(at);
  const q = loadPairs(at + 16);
  const r = loadPairs(at + 32);
  const w = loadPairs(at + 48);
  let a = zipLow(zipLow(p, r), zipLow(q, w));
  let b = zipHigh(zipLow(p, r), zipLow(q, w));
  let c = zipLow(zipHigh(p, r), zipHigh(q, w));
  let d = zipHigh(zipHigh(p, r), zipHigh(q, w));
  for (let k: i32 = 0; k < LAST; k += 24) {
    a = inline.always(multiplyLanes(a, k));
    d = inline.always(multiplyLanes(d, k + 12));
    const keyedB = i16x8.add(b, keyLanes(k + 4));
    const keyedC = i16x8.add(c, keyLanes(k + 8));
    const s = inline.always(multiplyLanes(v128.xor(a, keyedC), k + 16));
    const t = inline.always(multiplyLanes(i16x8.add(v128.xor(keyedB, d), s), k + 20));
    const u = i16x8.add(s, t);
    a = v128.xor(a, t);
    b = v128.xor(keyedC, t);
    c = v128.xor(keyedB, u);
    d = v128.xor(d, u);
  }
  a = inline.always(multiplyLanes(a, LAST));
  d = inline.always(multiplyLanes(d, LAST + 12));
  const second = i16x8.add(c, keyLanes(LAST + 4));
  const third = i16x8.add(b, keyLanes(LAST + 8));
  storePairs(at, zipLow(zipLow(a, third), zipLow(second, d)));
  storePairs(at + 16, zipHigh(zipLow(a, third), zipLow(second, d)));
  storePairs(at + 32, zipLow(zipHigh(a, third), zipHigh(second, d)));
  storePairs(at + 48, zipHigh(zipHigh(a, third), zipHigh(second, d)));
}

export function encrypt(start: i32, end: i32): void {
  if (end - start == 8) cryptOne(start);
  else for (let at = start; at < end; at += 64) cryptEight(at);
}

/** The schedule sets the direction. */
export function decrypt(start: i32, end: i32): void {
  encrypt(start, end);
}
