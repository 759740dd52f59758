// RC5 with 64-bit words. The schedule is the number of rounds in 8 bytes, then the round keys.

import { SCHEDULE } from "../../../../core/block_layout.ts";

export function blockSize(): i32 {
  return 16;
}

function key(offset: i32): u64 {
  return load<u64>(offset, SCHEDULE + 8);
}

export function encrypt(start: i32, end: i32): void {
  const last = 16 * load<i32>(SCHEDULE);
  for (let at = start; at < end; at += 16) {
    let a = load<u64>(at) + key(0);
    let b = load<u64>(at, 8) + key(8);
    for (let k: i32 = 16; k <= last; k += 16) {
      a = rotl<u64>(a ^ b, b) + key(k);
      b = rotl<u64>(b ^ a, a) + key(k + 8);
    }
    store<u64>(at, a);
    store<u64>(at, b, 8);
  }
}

export function decrypt(start: i32, end: i32): void {
  const last = 16 * load<i32>(SCHEDULE);
  for (let at = start; at < end; at += 16) {
    let a = load<u64>(at);
    let b = load<u64>(at, 8);
    for (let k = last; k > 0; k -= 16) {
      b = rotr<u64>(b - key(k + 8), a) ^ a;
      a = rotr<u64>(a - key(k), b) ^ b;
    }
    store<u64>(at, a - key(0));
    store<u64>(at, b - key(8), 8);
  }
}
