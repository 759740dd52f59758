// Wheeler and Needham's TEA (1994) and XTEA (1997), which differ only in the round function.

import { IS_XTEA, KEY, ROUNDS, SUMS } from "./layout.ts";

const DELTA = 0x9e3779b9;

function withKey(key: Uint8Array): Int32Array {
  const schedule = new Int32Array(SUMS + ROUNDS);
  key.forEach((byte, i) => schedule[KEY + (i >> 2)] |= byte << 24 - 8 * (i & 3));
  return schedule;
}

/** TEA's schedule, for both directions. */
export function expandTeaKey(key: Uint8Array): Int32Array {
  const schedule = withKey(key);
  for (let round = 0; round < ROUNDS; round++) {
    schedule[SUMS + round] = Math.imul(DELTA, 1 + (round >> 1));
  }
  return schedule;
}

/** XTEA's schedule, for both directions. */
export function expandXteaKey(key: Uint8Array): Int32Array {
  const schedule = withKey(key);
  schedule[IS_XTEA] = 1;
  for (let round = 0; round < ROUNDS; round++) {
    const sum = Math.imul(DELTA, (round + 1) >> 1);
    schedule[SUMS + round] = sum + schedule[KEY + ((round & 1 ? sum >>> 11 : sum) & 3)];
  }
  return schedule;
}

function tea(x: number, key0: number, key1: number, sum: number): number {
  return ((x << 4) + key0) ^ (x + sum) ^ ((x >>> 5) + key1);
}

function xtea(x: number, sum: number): number {
  return (((x << 4) ^ (x >>> 5)) + x) ^ sum;
}

/** Enciphers blocks in place. */
export function encrypt(schedule: Int32Array, view: DataView, start: number, end: number): void {
  const isXtea = schedule[IS_XTEA] === 1;
  const a = schedule[KEY];
  const b = schedule[KEY + 1];
  const c = schedule[KEY + 2];
  const d = schedule[KEY + 3];
  for (let at = start; at < end; at += 8) {
    let left = view.getInt32(at);
    let right = view.getInt32(at + 4);
    for (let i = SUMS; i < SUMS + ROUNDS; i += 2) {
      left = (left + (isXtea ? xtea(right, schedule[i]) : tea(right, a, b, schedule[i]))) | 0;
      right = (right + (isXtea ? xtea(left, schedule[i + 1]) : tea(left, c, d, schedule[i]))) | 0;
    }
    view.setInt32(at, left);
    view.setInt32(at + 4, right);
  }
}

/** Deciphers blocks in place. */
export function decrypt(schedule: Int32Array, view: DataView, start: number, end: number): void {
  const isXtea = schedule[IS_XTEA] === 1;
  const a = schedule[KEY];
  const b = schedule[KEY + 1];
  const c = schedule[KEY + 2];
  const d = schedule[KEY + 3];
  for (let at = start; at < end; at += 8) {
    let left = view.getInt32(at);
    let right = view.getInt32(at + 4);
    for (let i = SUMS + ROUNDS - 2; i >= SUMS; i -= 2) {
      right = (right - (isXtea ? xtea(left, schedule[i + 1]) : tea(left, c, d, schedule[i]))) | 0;
      left = (left - (isXtea ? xtea(right, schedule[i]) : tea(right, a, b, schedule[i]))) | 0;
    }
    view.setInt32(at, left);
    view.setInt32(at + 4, right);
  }
}
