// CAST-128, with its rounds written out so that each has a fixed function.

import { SCHEDULE, TABLES } from "../../../core/block_layout.ts";

export function blockSize(): i32 {
  return 8;
}

function hasAllRounds(): bool {
  return load<i32>(SCHEDULE) == 16;
}

function mask(round: i32): u32 {
  return load<u32>(SCHEDULE + 4 + 8 * round);
}

function rotate(x: u32, round: i32): u32 {
  return rotl<u32>(x, load<u32>(SCHEDULE + 8 + 8 * round));
}

function s1(i: u32): u32 {
  return load<u32>((i >> 22) & 0x3fc, TABLES);
}

function s2(i: u32): u32 {
  return load<u32>((i >> 14) & 0x3fc, TABLES + 1024);
}

function s3(i: u32): u32 {
  return load<u32>((i >> 6) & 0x3fc, TABLES + 2048);
}

function s4(i: u32): u32 {
  return load<u32>((i & 0xff) << 2, TABLES + 3072);
}

function f1(data: u32, round: i32): u32 {
  const i = rotate(mask(round) + data, round);
  return (s1(i) ^ s2(i)) + (s4(i) - s3(i));
}

function f2(data: u32, round: i32): u32 {
  const i = rotate(mask(round) ^ data, round);
  return (s1(i) - s2(i) + s3(i)) ^ s4(i);
}

function f3(data: u32, round: i32): u32 {
  const i = rotate(mask(round) - data, round);
  return ((s1(i) + s2(i)) ^ s3(i)) - s4(i);
}

export function encrypt(start: i32, end: i32): void {
  for (let at = start; at < end; at += 8) {
    let left = bswap<u32>(load<u32>(at)), right = bswap<u32>(load<u32>(at, 4));
    left ^= inline.always(f1(right, 0));
    right ^= inline.always(f2(left, 1));
    left ^= inline.always(f3(right, 2));
    right ^= inline.always(f1(left, 3));
    left ^= inline.always(f2(right, 4));
    right ^= inline.always(f3(left, 5));
    left ^= inline.always(f1(right, 6));
    right ^= inline.always(f2(left, 7));
    left ^= inline.always(f3(right, 8));
    right ^= inline.always(f1(left, 9));
    left ^= inline.always(f2(right, 10));
    right ^= inline.always(f3(left, 11));
    if (hasAllRounds()) {
      left ^= inline.always(f1(right, 12));
      right ^= inline.always(f2(left, 13));
      left ^= inline.always(f3(right, 14));
      right ^= inline.always(f1(left, 15));
    }
    store<u32>(at, bswap<u32>(right));
    store<u32>(at, bswap<u32>(left), 4);
  }
}

export function decrypt(start: i32, end: i32): void {
  for (let at = start; at < end; at += 8) {
    let left = bswap<u32>(load<u32>(at)), right = bswap<u32>(load<u32>(at, 4));
    if (hasAllRounds()) {
      left ^= inline.always(f1(right, 15));
      right ^= inline.always(f3(left, 14));
      left ^= inline.always(f2(right, 13));
      right ^= inline.always(f1(left, 12));
    }
    left ^= inline.always(f3(right, 11));
    right ^= inline.always(f2(left, 10));
    left ^= inline.always(f1(right, 9));
    right ^= inline.always(f3(left, 8));
    left ^= inline.always(f2(right, 7));
    right ^= inline.always(f1(left, 6));
    left ^= inline.always(f3(right, 5));
    right ^= inline.always(f2(left, 4));
    left ^= inline.always(f1(right, 3));
    right ^= inline.always(f3(left, 2));
    left ^= inline.always(f2(right, 1));
    right ^= inline.always(f1(left, 0));
    store<u32>(at, bswap<u32>(right));
    store<u32>(at, bswap<u32>(left), 4);
  }
}
