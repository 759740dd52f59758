// DES and triple DES, as in `../rounds.ts`. Independent blocks go two at a time, so that one is
// worked on while the other waits for its table reads.

import { SCHEDULE, TABLES } from "../../../core/block_layout.ts";

/** The bytes of one pass in the schedule. */
const PASS: i32 = 128;

export function blockSize(): i32 {
  return 8;
}

/** Exchanges the bits of the high word under `mask` with those of the low word `shift` higher. */
function exchange(block: u64, shift: u64, mask: u64): u64 {
  const t = ((block >> (32 - shift)) ^ block) & (mask << shift);
  return block ^ t ^ (t << (32 - shift));
}

/** The initial permutation of the block at `at`. The left half is the low word. */
function loadPermuted(at: i32): u64 {
  let block = u64(load<u32>(at)) | u64(load<u32>(at, 4)) << 32;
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

/** The outputs of the boxes have no bit in common, so OR and XOR both join them. */
function round(target: u32, source: u32, k: i32): u32 {
  const odd = rotr<u32>(source, 4) ^ load<u32>(k, SCHEDULE + 4);
  const even = source ^ load<u32>(k, SCHEDULE + 8);
  const s2s4 = load<u32>((even >> 24) & 0xfc, TABLES + 256) |
    load<u32>((even >> 16) & 0xfc, TABLES + 768);
  const s6s8 = load<u32>((even >> 8) & 0xfc, TABLES + 1280) | load<u32>(even & 0xfc, TABLES + 1792);
  const s1s3 = load<u32>((odd >> 24) & 0xfc, TABLES) | load<u32>((odd >> 16) & 0xfc, TABLES + 512);
  const s5s7 = load<u32>((odd >> 8) & 0xfc, TABLES + 1024) | load<u32>(odd & 0xfc, TABLES + 1536);
  return (target ^ s6s8 ^ s2s4) ^ (s1s3 | s5s7);
}

function cryptOne(at: i32, keysEnd: i32): void {
  const block = loadPermuted(at);
  let left = rotl<u32>(u32(block), 3), right = rotl<u32>(u32(block >> 32), 3);
  for (let pass: i32 = 0; pass < keysEnd; pass += PASS) {
    for (let k = pass; k < pass + PASS; k += 16) {
      left = inline.always(round(left, right, k));
      right = inline.always(round(right, left, k + 8));
    }
    const held = left;
    left = right, right = held;
  }
  storeUnpermuted(at, left, right);
}

function cryptTwo(at: i32, keysEnd: i32): void {
  const first = loadPermuted(at), second = loadPermuted(at + 8);
  let l0 = rotl<u32>(u32(first), 3), r0 = rotl<u32>(u32(first >> 32), 3);
  let l1 = rotl<u32>(u32(second), 3), r1 = rotl<u32>(u32(second >> 32), 3);
  for (let pass: i32 = 0; pass < keysEnd; pass += PASS) {
    for (let k = pass; k < pass + PASS; k += 16) {
      l0 = inline.always(round(l0, r0, k));
      l1 = inline.always(round(l1, r1, k));
      r0 = inline.always(round(r0, l0, k + 8));
      r1 = inline.always(round(r1, l1, k + 8));
    }
    const held0 = l0, held1 = l1;
    l0 = r0, r0 = held0;
    l1 = r1, r1 = held1;
  }
  storeUnpermuted(at, l0, r0);
  storeUnpermuted(at + 8, l1, r1);
}

export function encrypt(start: i32, end: i32): void {
  const keysEnd = PASS * load<i32>(SCHEDULE);
  let at = start;
  for (; at + 8 < end; at += 16) cryptTwo(at, keysEnd);
  if (at < end) cryptOne(at, keysEnd);
}

/** The schedule sets the direction. */
export function decrypt(start: i32, end: i32): void {
  encrypt(start, end);
}
