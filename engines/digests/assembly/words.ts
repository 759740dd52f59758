// What SHA-1 and SHA-2 share (FIPS 180-4, 4.1).

import { SCHEDULE } from "../layout.ts";

export function ch<T>(x: T, y: T, z: T): T {
  return z ^ (x & (y ^ z));
}

export function maj<T>(x: T, y: T, z: T): T {
  return y ^ ((x ^ y) & (y ^ z));
}

/** Starts the schedule with the words of a block. */
export function loadBlock(block: i32, size: i32): void {
  for (let i: i32 = 0; i < size; i += 16) v128.store(i, v128.load(block + i), SCHEDULE);
}
