// SM4 on four blocks to a vector, with each round passing over all the blocks so that the processor
// overlaps their look-ups. A lone block, as in CBC encryption, is faster in words.

import { finishLookUp, startLookUp, transpose } from "../../../../core/assembly/lanes.ts";
import { SCHEDULE, TABLES } from "../../../../core/block_layout.ts";

const SCRATCH = i32(memory.data(32, 32));

export function blockSize(): i32 {
  return 16;
}

function t(x: u32): u32 {
  return load<u32>((x << 2) & 0x3fc, TABLES) ^ load<u32>((x >> 6) & 0x3fc, TABLES + 1024) ^
    (load<u32>((x >> 14) & 0x3fc, TABLES + 2048) ^ load<u32>((x >> 22) & 0x3fc, TABLES + 3072));
}

function runOne(at: i32): void {
  let a = bswap<u32>(load<u32>(at));
  let b = bswap<u32>(load<u32>(at, 4));
  let c = bswap<u32>(load<u32>(at, 8));
  let d = bswap<u32>(load<u32>(at, 12));
  for (let k: i32 = SCHEDULE; k < SCHEDULE + 128; k += 16) {
    a ^= inline.always(t(load<u32>(k) ^ b ^ c ^ d));
    b ^= inline.always(t(load<u32>(k, 4) ^ c ^ d ^ a));
    c ^= inline.always(t(load<u32>(k, 8) ^ d ^ a ^ b));
    d ^= inline.always(t(load<u32>(k, 12) ^ a ^ b ^ c));
  }
  store<u32>(at, bswap<u32>(d));
  store<u32>(at, bswap<u32>(c), 4);
  store<u32>(at, bswap<u32>(b), 8);
  store<u32>(at, bswap<u32>(a), 12);
}

function reorder(start: i32, end: i32, order: v128): void {
  for (let at = start; at < end; at += 16) v128.store(at, i8x16.swizzle(v128.load(at), order));
}

/** Starts T on the key and all words of the group at `at` but one, which cancels itself out. */
function startRound(at: i32, word: i32, key: v128): void {
  const low = v128.xor(v128.load(at), v128.load(at, 16));
  const high = v128.xor(v128.load(at, 32), v128.load(at, 48));
  const mixed = v128.xor(v128.xor(low, high), v128.xor(v128.load(at + word), key));
  inline.always(startLookUp(mixed, SCRATCH));
}

function runGroups(start: i32, end: i32): void {
  reorder(start, end, i8x16(3, 2, 1, 0, 7, 6, 5, 4, 11, 10, 9, 8, 15, 14, 13, 12));
  transpose(start, end);
  for (let round: i32 = 0; round < 32; round++) {
    const key = v128.load32_splat(4 * round, SCHEDULE);
    const word = 16 * (round & 3);
    inline.always(startRound(start, word, key));
    for (let at = start; at < end; at += 64) {
      const mixed = inline.always(finishLookUp(TABLES, SCRATCH));
      inline.always(startRound(at + 64, word, key));
      v128.store(at + word, v128.xor(v128.load(at + word), mixed));
    }
  }
  transpose(start, end);
  reorder(start, end, i8x16(15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0));
  memory.fill(SCRATCH, 0, 32);
}

export function encrypt(start: i32, end: i32): void {
  if (end - start === 16) runOne(start);
  else runGroups(start, end);
}

/** The order of the round keys decides the direction. */
export function decrypt(start: i32, end: i32): void {
  encrypt(start, end);
}
