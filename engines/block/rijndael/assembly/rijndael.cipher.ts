// Rijndael at any block size. The states lie in the schedule, and are wiped with it.

import { SCHEDULE, TABLES } from "../../../../core/block_layout.ts";
import {
  BLOCK_SIZE,
  FORWARD,
  INVERSE,
  KEYS,
  ROUNDS,
  SHIFTS,
  STATE_WORDS,
  STATES,
  TABLE_WORDS,
} from "../layout.ts";

function setting(index: i32): i32 {
  return load<i32>(SCHEDULE + 4 * index);
}

export function blockSize(): i32 {
  return setting(BLOCK_SIZE);
}

/** The entry of `table` for the byte at `at`. */
function lookUp(table: i32, at: i32): u32 {
  return load<u32>(table + (i32(load<u8>(at)) << 2));
}

function run(table: i32, start: i32, end: i32): void {
  const size = blockSize();
  const rounds = setting(ROUNDS);
  const c1 = setting(SHIFTS);
  const c2 = setting(SHIFTS + 1);
  const c3 = setting(SHIFTS + 2);
  for (let at = start; at < end; at += size) {
    let from: i32 = SCHEDULE + 4 * STATES;
    let k: i32 = SCHEDULE + 4 * KEYS;
    for (let j: i32 = 0; j < size; j += 4, k += 4) {
      const column = load<u32>(at + j) ^ load<u32>(k);
      store<u32>(from + j, column);
      store<u32>(from + j + size, column);
    }
    for (let round: i32 = 1; round <= rounds; round++) {
      const to: i32 = SCHEDULE + 4 * (STATES + STATE_WORDS * (round & 1));
      const t = round < rounds ? table : table + 4 * TABLE_WORDS;
      for (let j = to; j < to + size; j += 4, from += 4, k += 4) {
        const column = lookUp(t, from) ^ lookUp(t + 1024, from + c1) ^ load<u32>(k) ^
          (lookUp(t + 2048, from + c2) ^ lookUp(t + 3072, from + c3));
        store<u32>(j, column);
        store<u32>(j + size, column);
      }
      from = to;
    }
    for (let j: i32 = 0; j < size; j += 4) store<u32>(at + j, load<u32>(from + j));
  }
}

export function encrypt(start: i32, end: i32): void {
  run(TABLES + 4 * FORWARD, start, end);
}

export function decrypt(start: i32, end: i32): void {
  run(TABLES + 4 * INVERSE, start, end);
}
