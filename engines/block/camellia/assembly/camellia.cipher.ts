// Camellia on 64-bit halves. Each pair of rounds passes over all the blocks, so that the processor
// has other blocks to work on while it waits for a table.

import { SCHEDULE, TABLES } from "../../../../core/block_layout.ts";

export function blockSize(): i32 {
  return 16;
}

/** The subkey at word `index` of the schedule. */
function key(index: i32): u64 {
  return load<u64>(index << 2, SCHEDULE);
}

function f(x: u64): u64 {
  const high = u32(x >> 32);
  const low = u32(x);
  return load<u64>((high >> 21) & 0x7f8, TABLES) ^ load<u64>((high >> 13) & 0x7f8, TABLES + 2048) ^
    (load<u64>((high >> 5) & 0x7f8, TABLES + 4096) ^
      load<u64>((high << 3) & 0x7f8, TABLES + 6144)) ^
    (load<u64>((low >> 21) & 0x7f8, TABLES + 8192) ^
      load<u64>((low >> 13) & 0x7f8, TABLES + 10240) ^
      (load<u64>((low >> 5) & 0x7f8, TABLES + 12288) ^
        load<u64>((low << 3) & 0x7f8, TABLES + 14336)));
}

/** The step of FL that changes the low word. */
function mixLow(x: u64, k: u64): u64 {
  return x ^ u64(rotl<u32>(u32((x & k) >> 32), 1));
}

/** The step of FL that changes the high word. */
function mixHigh(x: u64, k: u64): u64 {
  return x ^ ((x | k) << 32);
}

export function encrypt(start: i32, end: i32): void {
  const last = load<i32>(SCHEDULE);
  for (let at = start; at < end; at += 16) {
    store<u64>(at, bswap<u64>(load<u64>(at)) ^ key(2));
    store<u64>(at, bswap<u64>(load<u64>(at, 8)) ^ key(4), 8);
  }
  for (let k: i32 = 6, step: i32 = 1; k < last; k += 4, step++) {
    const first = key(k);
    const second = key(k + 2);
    if (step & 3) {
      for (let at = start; at < end; at += 16) {
        const left = load<u64>(at);
        const right = load<u64>(at, 8) ^ inline.always(f(left ^ first));
        store<u64>(at, left ^ inline.always(f(right ^ second)));
        store<u64>(at, right, 8);
      }
    } else {
      for (let at = start; at < end; at += 16) {
        store<u64>(at, mixHigh(mixLow(load<u64>(at), first), first));
        store<u64>(at, mixLow(mixHigh(load<u64>(at, 8), second), second), 8);
      }
    }
  }
  for (let at = start; at < end; at += 16) {
    const left = load<u64>(at);
    store<u64>(at, bswap<u64>(load<u64>(at, 8) ^ key(last)));
    store<u64>(at, bswap<u64>(left ^ key(last + 2)), 8);
  }
}

/** The order of the subkeys decides the direction. */
export function decrypt(start: i32, end: i32): void {
  encrypt(start, end);
}
