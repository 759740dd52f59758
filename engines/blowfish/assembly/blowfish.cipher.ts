// Blowfish. A round mostly waits for its table reads, so independent blocks go four at a time.

import { SCHEDULE } from "../../../core/block_layout.ts";

/** The addresses of the S-boxes, after the 18 words of the P-array. */
const S1: i32 = SCHEDULE + 72, S2: i32 = S1 + 1024, S3: i32 = S2 + 1024, S4: i32 = S3 + 1024;

export function blockSize(): i32 {
  return 8;
}

function key(offset: i32): u32 {
  return load<u32>(offset, SCHEDULE);
}

function f(x: u32): u32 {
  const sum = load<u32>((x >> 22) & 0x3fc, S1) + load<u32>((x >> 14) & 0x3fc, S2);
  return (sum ^ load<u32>((x >> 6) & 0x3fc, S3)) + load<u32>((x & 0xff) << 2, S4);
}

function round(target: u32, source: u32, subkey: u32): u32 {
  return target ^ subkey ^ inline.always(f(source));
}

/** Reverses the bytes of each of the four words at `at`. */
function swapBytes(at: i32): void {
  const words = v128.load(at);
  v128.store(at, i8x16.shuffle(words, words, 3, 2, 1, 0, 7, 6, 5, 4, 11, 10, 9, 8, 15, 14, 13, 12));
}

function cryptOne(at: i32): void {
  let left = bswap<u32>(load<u32>(at)) ^ key(0), right = bswap<u32>(load<u32>(at, 4));
  for (let k: i32 = 4; k < 68; k += 8) {
    right = inline.always(round(right, left, key(k)));
    left = inline.always(round(left, right, key(k + 4)));
  }
  store<u32>(at, bswap<u32>(right ^ key(68)));
  store<u32>(at, bswap<u32>(left), 4);
}

function storeBlock(at: i32, left: u32, right: u32): void {
  store<u32>(at, right ^ key(68));
  store<u32>(at, left, 4);
}

function cryptFour(at: i32): void {
  let l0 = load<u32>(at) ^ key(0), r0 = load<u32>(at, 4);
  let l1 = load<u32>(at, 8) ^ key(0), r1 = load<u32>(at, 12);
  let l2 = load<u32>(at, 16) ^ key(0), r2 = load<u32>(at, 20);
  let l3 = load<u32>(at, 24) ^ key(0), r3 = load<u32>(at, 28);
  for (let k: i32 = 4; k < 68; k += 8) {
    r0 = inline.always(round(r0, l0, key(k)));
    r1 = inline.always(round(r1, l1, key(k)));
    r2 = inline.always(round(r2, l2, key(k)));
    r3 = inline.always(round(r3, l3, key(k)));
    l0 = inline.always(round(l0, r0, key(k + 4)));
    l1 = inline.always(round(l1, r1, key(k + 4)));
    l2 = inline.always(round(l2, r2, key(k + 4)));
    l3 = inline.always(round(l3, r3, key(k + 4)));
  }
  storeBlock(at, l0, r0);
  storeBlock(at + 8, l1, r1);
  storeBlock(at + 16, l2, r2);
  storeBlock(at + 24, l3, r3);
}

export function encrypt(start: i32, end: i32): void {
  const groupsEnd = end - ((end - start) & 31);
  for (let at = start; at < groupsEnd; at += 16) swapBytes(at);
  for (let at = start; at < groupsEnd; at += 32) cryptFour(at);
  for (let at = start; at < groupsEnd; at += 16) swapBytes(at);
  for (let at = groupsEnd; at < end; at += 8) cryptOne(at);
}

/** The schedule sets the direction. */
export function decrypt(start: i32, end: i32): void {
  encrypt(start, end);
}
