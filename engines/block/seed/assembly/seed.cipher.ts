// SEED. A round's three look-ups wait for each other, so each round passes over all the blocks, which
// lets the processor overlap them. A lone block, as in CBC encryption, stays in registers.
// kernel: keep-order

import { SCHEDULE, TABLES } from "../../../../core/block_layout.ts";

export function blockSize(): i32 {
  return 16;
}

function g(x: u32): u32 {
  const outer = load<u32>((x << 2) & 0x3fc, TABLES) ^ load<u32>((x >> 22) & 0x3fc, TABLES + 3072);
  const inner = load<u32>((x >> 6) & 0x3fc, TABLES + 1024) ^
    load<u32>((x >> 14) & 0x3fc, TABLES + 2048);
  return outer ^ inner;
}

function runOne(at: i32): void {
  let left0 = bswap<u32>(load<u32>(at));
  let left1 = bswap<u32>(load<u32>(at, 4));
  let right0 = bswap<u32>(load<u32>(at, 8));
  let right1 = bswap<u32>(load<u32>(at, 12));
  for (let key: i32 = 0; key < 128; key += 8) {
    const keyed = right0 ^ load<u32>(key, SCHEDULE);
    const first = inline.always(g(keyed ^ (right1 ^ load<u32>(key, SCHEDULE + 4))));
    const second = inline.always(g(first + keyed));
    const third = inline.always(g(second + first));
    const next0 = left0 ^ (third + second);
    const next1 = left1 ^ third;
    left0 = right0;
    left1 = right1;
    right0 = next0;
    right1 = next1;
  }
  store<u32>(at, bswap<u32>(right0));
  store<u32>(at, bswap<u32>(right1), 4);
  store<u32>(at, bswap<u32>(left0), 8);
  store<u32>(at, bswap<u32>(left1), 12);
}

function runMany(start: i32, end: i32): void {
  for (let key: i32 = 0; key < 128; key += 8) {
    const key0 = load<u32>(key, SCHEDULE);
    const key1 = load<u32>(key, SCHEDULE + 4);
    for (let target = start + (key & 8); target < end; target += 16) {
      const keyed = load<u32>(target ^ 8) ^ key0;
      const first = inline.always(g(keyed ^ load<u32>(target ^ 8, 4) ^ key1));
      const second = inline.always(g(first + keyed));
      const third = inline.always(g(second + first));
      store<u32>(target, load<u32>(target) ^ (third + second));
      store<u32>(target, load<u32>(target, 4) ^ third, 4);
    }
  }
}

function reorder(start: i32, end: i32, order: v128): void {
  for (let at = start; at < end; at += 16) v128.store(at, i8x16.swizzle(v128.load(at), order));
}

export function encrypt(start: i32, end: i32): void {
  if (end - start === 16) {
    runOne(start);
    return;
  }
  reorder(start, end, i8x16(3, 2, 1, 0, 7, 6, 5, 4, 11, 10, 9, 8, 15, 14, 13, 12));
  runMany(start, end);
  reorder(start, end, i8x16(11, 10, 9, 8, 15, 14, 13, 12, 3, 2, 1, 0, 7, 6, 5, 4));
}

/** The order of the round keys decides the direction. */
export function decrypt(start: i32, end: i32): void {
  encrypt(start, end);
}
