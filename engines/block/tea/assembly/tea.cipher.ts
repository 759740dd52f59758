// TEA and XTEA on four blocks to a vector, with each round passing over all the blocks. A lone block,
// as in CBC encryption, is faster in words.

import { SCHEDULE } from "../../../../core/block_layout.ts";
import { IS_XTEA, KEY, ROUNDS, SUMS } from "../layout.ts";

export function blockSize(): i32 {
  return 8;
}

function word(index: i32): u32 {
  return load<u32>(4 * index, SCHEDULE);
}

function tea(x: u32, key: i32, sum: u32): u32 {
  return ((x << 4) + word(key)) ^ (x + sum) ^ ((x >> 5) + word(key + 1));
}

function xtea(x: u32, sum: u32): u32 {
  return (((x << 4) ^ (x >> 5)) + x) ^ sum;
}

export function encryptChain(start: i32, end: i32, chain: u64): void {
  let left = bswap<u32>(u32(chain));
  let right = bswap<u32>(u32(chain >> 32));
  for (let at = start; at < end; at += 8) {
    left ^= bswap<u32>(load<u32>(at));
    right ^= bswap<u32>(load<u32>(at, 4));
    if (word(IS_XTEA)) {
      for (let sum: i32 = SUMS; sum < SUMS + ROUNDS; sum += 2) {
        left += inline.always(xtea(right, word(sum)));
        right += inline.always(xtea(left, word(sum + 1)));
      }
    } else {
      for (let sum: i32 = SUMS; sum < SUMS + ROUNDS; sum += 2) {
        left += inline.always(tea(right, KEY, word(sum)));
        right += inline.always(tea(left, KEY + 2, word(sum)));
      }
    }
    store<u32>(at, bswap<u32>(left));
    store<u32>(at, bswap<u32>(right), 4);
  }
}

/** Turns each four blocks into a vector of their left words and one of their right words, or back. */
function regroup(start: i32, end: i32): void {
  for (let at = start; at < end; at += 32) {
    const a = v128.load(at);
    const b = v128.load(at, 16);
    v128.store(at, i8x16.shuffle(a, b, 3, 2, 1, 0, 19, 18, 17, 16, 11, 10, 9, 8, 27, 26, 25, 24));
    v128.store(
      at,
      i8x16.shuffle(a, b, 7, 6, 5, 4, 23, 22, 21, 20, 15, 14, 13, 12, 31, 30, 29, 28),
      16,
    );
  }
}

function runRound(start: i32, end: i32, round: i32, forEncryption: bool): void {
  const half = round & 1;
  const isXtea = word(IS_XTEA);
  const sum = i32x4.splat(word(SUMS + round));
  const key0 = i32x4.splat(word(KEY + 2 * half));
  const key1 = i32x4.splat(word(KEY + 2 * half + 1));
  let target = start + 16 * half;
  for (let at = start; at < end; at += 32, target += 32) {
    const x = v128.load(at + 16 - 16 * half);
    const up = i32x4.shl(x, 4);
    const down = i32x4.shr_u(x, 5);
    const mixed = isXtea
      ? v128.xor(i32x4.add(v128.xor(up, down), x), sum)
      : v128.xor(v128.xor(i32x4.add(up, key0), i32x4.add(x, sum)), i32x4.add(down, key1));
    const old = v128.load(target);
    v128.store(target, forEncryption ? i32x4.add(old, mixed) : i32x4.sub(old, mixed));
  }
}

export function encrypt(start: i32, end: i32): void {
  if (end - start === 8) {
    encryptChain(start, end, 0);
    return;
  }
  regroup(start, end);
  for (let round: i32 = 0; round < ROUNDS; round++) {
    inline.always(runRound(start, end, round, true));
  }
  regroup(start, end);
}

export function decrypt(start: i32, end: i32): void {
  regroup(start, end);
  for (let round = ROUNDS - 1; round >= 0; round--) {
    inline.always(runRound(start, end, round, false));
  }
  regroup(start, end);
}
