// ARIA as in `rounds.ts`, with one set of tables. An even round is an odd one on words whose halves
// are swapped, so each diffusion also swaps them, which costs nothing, and so do those rounds' keys.

import { SCHEDULE, TABLES } from "../../../../core/block_layout.ts";

export function blockSize(): i32 {
  return 16;
}

function lookUp(x: u32): u32 {
  return load<u32>((x & 255) << 2, TABLES) ^
    load<u32>((x >> 24) << 2, TABLES + 3072) ^
    (load<u32>((x >> 6) & 0x3fc, TABLES + 1024) ^
      load<u32>((x >> 14) & 0x3fc, TABLES + 2048));
}

/** Undoes the tables' mixing of bytes, and swaps the halves back. */
function unmix(x: u32): u32 {
  return rotl<u32>(x, 8) ^ x ^ rotl<u32>(x, 24);
}

export function encrypt(start: i32, end: i32): void {
  const last = 16 * load<i32>(SCHEDULE);
  for (let at = start; at < end; at += 16) {
    let a = load<u32>(at);
    let b = load<u32>(at, 4);
    let c = load<u32>(at, 8);
    let d = load<u32>(at, 12);
    for (let key: i32 = 16;; key += 16) {
      a = inline.always(lookUp(a ^ load<u32>(key, SCHEDULE)));
      b = inline.always(lookUp(b ^ load<u32>(key, SCHEDULE + 4)));
      c = inline.always(lookUp(c ^ load<u32>(key, SCHEDULE + 8)));
      d = inline.always(lookUp(d ^ load<u32>(key, SCHEDULE + 12)));
      if (key === last) break;
      b ^= c, c ^= d, a ^= b, d ^= b, c ^= a, b ^= c;
      a = rotl<u32>(a, 16);
      b = bswap<u32>(b);
      d = (d << 8) & 0xff00ff00 | (d >> 8) & 0x00ff00ff;
      b ^= c, c ^= d, a ^= b, d ^= b, c ^= a, b ^= c;
    }
    store<u32>(at, unmix(a) ^ load<u32>(last, SCHEDULE + 16));
    store<u32>(at, unmix(b) ^ load<u32>(last, SCHEDULE + 20), 4);
    store<u32>(at, unmix(c) ^ load<u32>(last, SCHEDULE + 24), 8);
    store<u32>(at, unmix(d) ^ load<u32>(last, SCHEDULE + 28), 12);
  }
}

/** The round keys decide the direction. */
export function decrypt(start: i32, end: i32): void {
  encrypt(start, end);
}
