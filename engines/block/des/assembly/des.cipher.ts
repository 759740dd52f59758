// DES and triple DES, as in `../rounds.ts`. Independent blocks go two at a time, so that one is
// worked on while the other waits for its table reads.
// kernel: keep-order

import { CHAIN, SCHEDULE, TABLES } from "../../../../core/block_layout.ts";

/** The bytes of one pass in the schedule. */
const PASS: i32 = 128;
/** The address of the first pass, after their number. */
const KEYS: i32 = SCHEDULE + 4;
/** A copy of one pass, in the gap before the schedule: a fixed address needs no bounds check. */
const CURRENT: i32 = CHAIN + 64;
/** The addresses of the boxes. */
const S1: i32 = TABLES;
const S2: i32 = S1 + 256;
const S3: i32 = S2 + 256;
const S4: i32 = S3 + 256;
const S5: i32 = S4 + 256;
const S6: i32 = S5 + 256;
const S7: i32 = S6 + 256;
const S8: i32 = S7 + 256;

export function blockSize(): i32 {
  return 8;
}

/** Exchanges the bits of the high word under `mask` with those of the low word `shift` higher. */
function exchange(block: u64, shift: u64, mask: u64): u64 {
  const t = ((block >> (32 - shift)) ^ block) & (mask << shift);
  return block ^ t ^ (t << (32 - shift));
}

/** The initial permutation. The left half is the low word. */
function permute(block: u64): u64 {
  block = inline.always(exchange(block, 4, 0x0f0f0f0f));
  block = inline.always(exchange(block, 16, 0x0000ffff));
  block = inline.always(exchange(block, 2, 0x33333333));
  block = inline.always(exchange(block, 8, 0x00ff00ff));
  return inline.always(exchange(block, 1, 0x55555555));
}

function storeUnpermuted(at: i32, left: u32, right: u32): void {
  let block = u64(rotr<u32>(left, 3)) | u64(rotr<u32>(right, 3)) << 32;
  block = inline.always(exchange(block, 1, 0x55555555));
  block = inline.always(exchange(block, 8, 0x00ff00ff));
  block = inline.always(exchange(block, 2, 0x33333333));
  block = inline.always(exchange(block, 16, 0x0000ffff));
  store<u64>(at, inline.always(exchange(block, 4, 0x0f0f0f0f)));
}

function copyHalfPass(target: i32, source: i32): void {
  v128.store(target, v128.load(source));
  v128.store(target + 16, v128.load(source + 16));
  v128.store(target + 32, v128.load(source + 32));
  v128.store(target + 48, v128.load(source + 48));
}

/** The even boxes go first, because their inputs need no rotation. */
function round(target: u32, source: u32, keys: i32): u32 {
  const even = source ^ load<u32>(keys, 4);
  const odd = rotr<u32>(source, 4) ^ load<u32>(keys);
  const x8 = even & 0xfc;
  const x6 = (even >> 8) & 0xfc;
  const x4 = (even >> 16) & 0xfc;
  const x2 = (even >> 24) & 0xfc;
  target = load<u32>(x8, S8) ^ target ^ load<u32>(x6, S6) ^ (load<u32>(x4, S4) ^ load<u32>(x2, S2));
  const x7 = odd & 0xfc;
  const x5 = (odd >> 8) & 0xfc;
  const x3 = (odd >> 16) & 0xfc;
  const x1 = (odd >> 24) & 0xfc;
  return target ^ (load<u32>(x7, S7) ^ load<u32>(x5, S5)) ^ (load<u32>(x3, S3) ^ load<u32>(x1, S1));
}

/** The permutations are linear, so the chain stays permuted and no block waits for them. */
export function encryptChain(start: i32, end: i32, chain: u64): void {
  const keysEnd = KEYS + PASS * load<i32>(SCHEDULE);
  const previous = permute(chain);
  let left = rotl<u32>(u32(previous), 3);
  let right = rotl<u32>(u32(previous >> 32), 3);
  for (let at = start; at < end; at += 8) {
    const block = permute(load<u64>(at));
    left ^= rotl<u32>(u32(block), 3);
    right ^= rotl<u32>(u32(block >> 32), 3);
    for (let pass = KEYS; pass < keysEnd; pass += PASS) {
      inline.always(copyHalfPass(CURRENT, pass));
      inline.always(copyHalfPass(CURRENT + 64, pass + 64));
      left = inline.always(round(left, right, CURRENT));
      right = inline.always(round(right, left, CURRENT + 8));
      left = inline.always(round(left, right, CURRENT + 16));
      right = inline.always(round(right, left, CURRENT + 24));
      left = inline.always(round(left, right, CURRENT + 32));
      right = inline.always(round(right, left, CURRENT + 40));
      left = inline.always(round(left, right, CURRENT + 48));
      right = inline.always(round(right, left, CURRENT + 56));
      left = inline.always(round(left, right, CURRENT + 64));
      right = inline.always(round(right, left, CURRENT + 72));
      left = inline.always(round(left, right, CURRENT + 80));
      right = inline.always(round(right, left, CURRENT + 88));
      left = inline.always(round(left, right, CURRENT + 96));
      right = inline.always(round(right, left, CURRENT + 104));
      left = inline.always(round(left, right, CURRENT + 112));
      right = inline.always(round(right, left, CURRENT + 120));
      const held = left;
      left = right, right = held;
    }
    storeUnpermuted(at, left, right);
  }
  for (let i: i32 = 0; i < PASS; i += 16) v128.store(i, i32x4.splat(0), CURRENT);
}

function cryptTwo(at: i32, keysEnd: i32): void {
  const first = permute(load<u64>(at));
  const second = permute(load<u64>(at, 8));
  let l0 = rotl<u32>(u32(first), 3);
  let r0 = rotl<u32>(u32(first >> 32), 3);
  let l1 = rotl<u32>(u32(second), 3);
  let r1 = rotl<u32>(u32(second >> 32), 3);
  for (let pass = KEYS; pass < keysEnd; pass += PASS) {
    for (let k = pass; k < pass + PASS; k += 16) {
      l0 = inline.always(round(l0, r0, k));
      l1 = inline.always(round(l1, r1, k));
      r0 = inline.always(round(r0, l0, k + 8));
      r1 = inline.always(round(r1, l1, k + 8));
    }
    const held0 = l0;
    const held1 = l1;
    l0 = r0, r0 = held0;
    l1 = r1, r1 = held1;
  }
  storeUnpermuted(at, l0, r0);
  storeUnpermuted(at + 8, l1, r1);
}

export function encrypt(start: i32, end: i32): void {
  const keysEnd = KEYS + PASS * load<i32>(SCHEDULE);
  let at = start;
  for (; at + 8 < end; at += 16) cryptTwo(at, keysEnd);
  if (at < end) encryptChain(at, end, 0);
}

/** The schedule sets the direction. */
export function decrypt(start: i32, end: i32): void {
  encrypt(start, end);
}
