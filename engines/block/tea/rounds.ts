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

function f(schedule: Int32Array, round: number, x: number): number {
  const sum = schedule[SUMS + round];
  if (schedule[IS_XTEA]) return (((x << 4) ^ (x >>> 5)) + x) ^ sum;
  const key = KEY + 2 * (round & 1);
  return ((x << 4) + schedule[key]) ^ (x + sum) ^ ((x >>> 5) + schedule[key + 1]);
}

/** Enciphers blocks in place. */
export function encrypt(schedule: Int32Array, view: DataView, start: number, end: number): void {
  for (let at = start; at < end; at += 8) {
    let left = view.getInt32(at);
    let right = view.getInt32(at + 4);
    for (let round = 0; round < ROUNDS; round += 2) {
      left = (left + f(schedule, round, right)) | 0;
      right = (right + f(schedule, round + 1, left)) | 0;
    }
    view.setInt32(at, left);
    view.setInt32(at + 4, right);
  }
}

/** Deciphers blocks in place. */
export function decrypt(schedule: Int32Array, view: DataView, start: number, end: number): void {
  for (let at = start; at < end; at += 8) {
    let left = view.getInt32(at);
    let right = view.getInt32(at + 4);
    for (let round = ROUNDS - 2; round >= 0; round -= 2) {
      right = (right - f(schedule, round + 1, left)) | 0;
      left = (left - f(schedule, round, right)) | 0;
    }
    view.setInt32(at, left);
    view.setInt32(at + 4, right);
  }
}
