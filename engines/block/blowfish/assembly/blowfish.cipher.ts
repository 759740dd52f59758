// Blowfish. A round mostly waits for its table reads, so independent blocks go eight at a time.
// kernel: keep-order

import { CHAIN, SCHEDULE } from "../../../../core/block_layout.ts";

/** The addresses of the S-boxes, after the 18 words of the P-array. */
const S1: i32 = SCHEDULE + 72;
const S2: i32 = S1 + 1024;
const S3: i32 = S2 + 1024;
const S4: i32 = S3 + 1024;
/**
 * Eight blocks in host order, in the gap before the schedule. At a fixed address, each byte of a
 * half is one load: no shift, no mask and no bounds check.
 */
const GROUP: i32 = CHAIN + 64;
const LEFT: i32 = GROUP;
const RIGHT: i32 = GROUP + 4;

export function blockSize(): i32 {
  return 8;
}

function key(offset: i32): u32 {
  return load<u32>(offset, SCHEDULE);
}

/** The function F of four bytes, each times 4. All four are ready before the first bounds check. */
function mix(a: u32, b: u32, c: u32, d: u32): u32 {
  return ((load<u32>(a, S1) + load<u32>(b, S2)) ^ load<u32>(c, S3)) + load<u32>(d, S4);
}

function f(x: u32): u32 {
  return inline.always(mix((x >> 22) & 0x3fc, (x >> 14) & 0x3fc, (x >> 6) & 0x3fc, (x & 255) << 2));
}

/** Written out, because a key at a fixed address needs no bounds check. */
export function encryptChain(start: i32, end: i32, chain: u64): void {
  let left = bswap<u32>(u32(chain));
  let right = bswap<u32>(u32(chain >> 32));
  for (let at = start; at < end; at += 8) {
    left ^= bswap<u32>(load<u32>(at)) ^ key(0);
    right ^= bswap<u32>(load<u32>(at, 4));
    right = right ^ key(4) ^ inline.always(f(left));
    left = left ^ key(8) ^ inline.always(f(right));
    right = right ^ key(12) ^ inline.always(f(left));
    left = left ^ key(16) ^ inline.always(f(right));
    right = right ^ key(20) ^ inline.always(f(left));
    left = left ^ key(24) ^ inline.always(f(right));
    right = right ^ key(28) ^ inline.always(f(left));
    left = left ^ key(32) ^ inline.always(f(right));
    right = right ^ key(36) ^ inline.always(f(left));
    left = left ^ key(40) ^ inline.always(f(right));
    right = right ^ key(44) ^ inline.always(f(left));
    left = left ^ key(48) ^ inline.always(f(right));
    right = right ^ key(52) ^ inline.always(f(left));
    left = left ^ key(56) ^ inline.always(f(right));
    right = right ^ key(60) ^ inline.always(f(left));
    left = left ^ key(64) ^ inline.always(f(right));
    const held = left;
    left = right ^ key(68), right = held;
    store<u32>(at, bswap<u32>(left));
    store<u32>(at, bswap<u32>(right), 4);
  }
}

function index(at: i32): u32 {
  return u32(load<u8>(at)) << 2;
}

/** One round on the halves at two addresses. */
function round(target: i32, source: i32, subkey: u32): void {
  const mixed = inline.always(
    mix(index(source + 3), index(source + 2), index(source + 1), index(source)),
  );
  store<u32>(target, load<u32>(target) ^ subkey ^ mixed);
}

function roundOfEight(target: i32, source: i32, subkey: u32): void {
  inline.always(round(target, source, subkey));
  inline.always(round(target + 8, source + 8, subkey));
  inline.always(round(target + 16, source + 16, subkey));
  inline.always(round(target + 24, source + 24, subkey));
  inline.always(round(target + 32, source + 32, subkey));
  inline.always(round(target + 40, source + 40, subkey));
  inline.always(round(target + 48, source + 48, subkey));
  inline.always(round(target + 56, source + 56, subkey));
}

function cryptEight(at: i32): void {
  for (let i: i32 = 0; i < 64; i += 16) {
    const x = v128.load(at + i);
    const words = i8x16.shuffle(x, x, 3, 2, 1, 0, 7, 6, 5, 4, 11, 10, 9, 8, 15, 14, 13, 12);
    v128.store(i, v128.xor(words, i64x2.splat(u64(key(0)))), GROUP);
  }
  for (let k: i32 = 4; k < 68; k += 8) {
    inline.always(roundOfEight(RIGHT, LEFT, key(k)));
    inline.always(roundOfEight(LEFT, RIGHT, key(k + 4)));
  }
  // Reversing a block both exchanges its halves and makes them big-endian.
  for (let i: i32 = 0; i < 64; i += 16) {
    const x = v128.xor(v128.load(i, GROUP), i64x2.splat(u64(key(68)) << 32));
    v128.store(at + i, i8x16.shuffle(x, x, 7, 6, 5, 4, 3, 2, 1, 0, 15, 14, 13, 12, 11, 10, 9, 8));
  }
}

export function encrypt(start: i32, end: i32): void {
  let at = start;
  for (; at + 64 <= end; at += 64) cryptEight(at);
  if (at > start) memory.fill(GROUP, 0, 64);
  for (; at < end; at += 8) encryptChain(at, at + 8, 0);
}

/** The schedule sets the direction. */
export function decrypt(start: i32, end: i32): void {
  encrypt(start, end);
}
