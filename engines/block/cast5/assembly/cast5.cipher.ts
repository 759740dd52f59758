// CAST-128, with its rounds written out so that each has a fixed function.
// kernel: keep-order

import { SCHEDULE, TABLES } from "../../../../core/block_layout.ts";

/** The addresses of the boxes. */
const S1: i32 = TABLES;
const S2: i32 = S1 + 1024;
const S3: i32 = S2 + 1024;
const S4: i32 = S3 + 1024;

export function blockSize(): i32 {
  return 8;
}

function hasAllRounds(): bool {
  return load<i32>(SCHEDULE) == 16;
}

function mask(round: i32): u32 {
  return load<u32>(SCHEDULE + 4 + 8 * round);
}

function rotation(round: i32): u32 {
  return load<u32>(SCHEDULE + 8 + 8 * round);
}

/**
 * XORs the function of a round, counted from 0, into `target`. S1 and S2 are needed first, so each
 * has a rotation of its own that leaves its byte where a mask makes it an offset.
 */
function mix(target: u32, data: u32, round: i32): u32 {
  const type = round % 3;
  const count = rotation(round);
  const x = type == 0 ? mask(round) + data : type == 1 ? mask(round) ^ data : mask(round) - data;
  const turned = rotl<u32>(x, count + 10);
  const a = turned & 0x3fc;
  const b = rotl<u32>(x, count + 18) & 0x3fc;
  const c = (turned >> 16) & 0x3fc;
  const d = (turned >> 8) & 0x3fc;
  if (type == 0) {
    return ((load<u32>(a, S1) ^ load<u32>(b, S2)) - (load<u32>(c, S3) - load<u32>(d, S4))) ^ target;
  }
  if (type == 1) {
    return (load<u32>(a, S1) - load<u32>(b, S2) + load<u32>(c, S3)) ^ (load<u32>(d, S4) ^ target);
  }
  return (((load<u32>(a, S1) + load<u32>(b, S2)) ^ load<u32>(c, S3)) - load<u32>(d, S4)) ^ target;
}

export function encryptChain(start: i32, end: i32, chain: u64): void {
  let left = bswap<u32>(u32(chain));
  let right = bswap<u32>(u32(chain >> 32));
  for (let at = start; at < end; at += 8) {
    left ^= bswap<u32>(load<u32>(at));
    right ^= bswap<u32>(load<u32>(at, 4));
    left = inline.always(mix(left, right, 0));
    right = inline.always(mix(right, left, 1));
    left = inline.always(mix(left, right, 2));
    right = inline.always(mix(right, left, 3));
    left = inline.always(mix(left, right, 4));
    right = inline.always(mix(right, left, 5));
    left = inline.always(mix(left, right, 6));
    right = inline.always(mix(right, left, 7));
    left = inline.always(mix(left, right, 8));
    right = inline.always(mix(right, left, 9));
    left = inline.always(mix(left, right, 10));
    right = inline.always(mix(right, left, 11));
    if (hasAllRounds()) {
      left = inline.always(mix(left, right, 12));
      right = inline.always(mix(right, left, 13));
      left = inline.always(mix(left, right, 14));
      right = inline.always(mix(right, left, 15));
    }
    const held = left;
    left = right, right = held;
    store<u32>(at, bswap<u32>(left));
    store<u32>(at, bswap<u32>(right), 4);
  }
}

export function encrypt(start: i32, end: i32): void {
  for (let at = start; at < end; at += 8) encryptChain(at, at + 8, 0);
}

export function decrypt(start: i32, end: i32): void {
  for (let at = start; at < end; at += 8) {
    let left = bswap<u32>(load<u32>(at));
    let right = bswap<u32>(load<u32>(at, 4));
    if (hasAllRounds()) {
      left = inline.always(mix(left, right, 15));
      right = inline.always(mix(right, left, 14));
      left = inline.always(mix(left, right, 13));
      right = inline.always(mix(right, left, 12));
    }
    left = inline.always(mix(left, right, 11));
    right = inline.always(mix(right, left, 10));
    left = inline.always(mix(left, right, 9));
    right = inline.always(mix(right, left, 8));
    left = inline.always(mix(left, right, 7));
    right = inline.always(mix(right, left, 6));
    left = inline.always(mix(left, right, 5));
    right = inline.always(mix(right, left, 4));
    left = inline.always(mix(left, right, 3));
    right = inline.always(mix(right, left, 2));
    left = inline.always(mix(left, right, 1));
    right = inline.always(mix(right, left, 0));
    store<u32>(at, bswap<u32>(right));
    store<u32>(at, bswap<u32>(left), 4);
  }
}
