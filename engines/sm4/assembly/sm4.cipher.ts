// SM4. Its rounds form one long chain of table look-ups, so every four of them pass over all the
// blocks, which lets the processor overlap the chains of neighbours.

import { SCHEDULE, TABLES } from "../../../core/block_layout.ts";

export function blockSize(): i32 {
  return 16;
}

function t(x: u32): u32 {
  return load<u32>((x << 2) & 0x3fc, TABLES) ^ load<u32>((x >> 6) & 0x3fc, TABLES + 1024) ^
    (load<u32>((x >> 14) & 0x3fc, TABLES + 2048) ^ load<u32>((x >> 22) & 0x3fc, TABLES + 3072));
}

export function encrypt(start: i32, end: i32): void {
  for (let at = start; at < end; at += 4) store<u32>(at, bswap<u32>(load<u32>(at)));
  for (let k: i32 = SCHEDULE; k < SCHEDULE + 128; k += 16) {
    const k0 = load<u32>(k), k1 = load<u32>(k, 4), k2 = load<u32>(k, 8), k3 = load<u32>(k, 12);
    for (let at = start; at < end; at += 16) {
      let a = load<u32>(at), b = load<u32>(at, 4), c = load<u32>(at, 8), d = load<u32>(at, 12);
      store<u32>(at, a ^= inline.always(t(k0 ^ b ^ c ^ d)));
      store<u32>(at, b ^= inline.always(t(k1 ^ c ^ d ^ a)), 4);
      store<u32>(at, c ^= inline.always(t(k2 ^ d ^ a ^ b)), 8);
      store<u32>(at, d ^= inline.always(t(k3 ^ a ^ b ^ c)), 12);
    }
  }
  for (let at = start; at < end; at += 16) {
    const a = load<u32>(at), b = load<u32>(at, 4);
    store<u32>(at, bswap<u32>(load<u32>(at, 12)));
    store<u32>(at, bswap<u32>(load<u32>(at, 8)), 4);
    store<u32>(at, bswap<u32>(b), 8);
    store<u32>(at, bswap<u32>(a), 12);
  }
}

/** The order of the round keys decides the direction. */
export function decrypt(start: i32, end: i32): void {
  encrypt(start, end);
}
