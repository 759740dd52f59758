// ARIA on four words: the twin of `rounds.ts`.

import { SCHEDULE, TABLES } from "../../../../core/block_layout.ts";

export function blockSize(): i32 {
  return 16;
}

/** `kind` is the offset of the round's tables. */
function lookUp(kind: i32, x: u32): u32 {
  return load<u32>(kind + ((x & 255) << 2), TABLES) ^
    load<u32>(kind + ((x >> 24) << 2), TABLES + 3072) ^
    (load<u32>(kind + ((x >> 6) & 0x3fc), TABLES + 1024) ^
      load<u32>(kind + ((x >> 14) & 0x3fc), TABLES + 2048));
}

function mixBytes(x: u32): u32 {
  return rotl<u32>(x, 8) ^ rotl<u32>(x, 16) ^ rotl<u32>(x, 24);
}

export function encrypt(start: i32, end: i32): void {
  const last = 16 * load<i32>(SCHEDULE);
  for (let at = start; at < end; at += 16) {
    let a = load<u32>(at);
    let b = load<u32>(at, 4);
    let c = load<u32>(at, 8);
    let d = load<u32>(at, 12);
    for (let key: i32 = 16;; key += 16) {
      const kind = (~key & 16) << 8;
      a = inline.always(lookUp(kind, a ^ load<u32>(key, SCHEDULE)));
      b = inline.always(lookUp(kind, b ^ load<u32>(key, SCHEDULE + 4)));
      c = inline.always(lookUp(kind, c ^ load<u32>(key, SCHEDULE + 8)));
      d = inline.always(lookUp(kind, d ^ load<u32>(key, SCHEDULE + 12)));
      if (key === last) break;
      b ^= c, c ^= d, a ^= b, d ^= b, c ^= a, b ^= c;
      b = (b << 8) & 0xff00ff00 | (b >> 8) & 0x00ff00ff;
      c = rotl<u32>(c, 16);
      d = bswap<u32>(d);
      b ^= c, c ^= d, a ^= b, d ^= b, c ^= a, b ^= c;
    }
    store<u32>(at, mixBytes(a) ^ load<u32>(last, SCHEDULE + 16));
    store<u32>(at, mixBytes(b) ^ load<u32>(last, SCHEDULE + 20), 4);
    store<u32>(at, mixBytes(c) ^ load<u32>(last, SCHEDULE + 24), 8);
    store<u32>(at, mixBytes(d) ^ load<u32>(last, SCHEDULE + 28), 12);
  }
}

/** The round keys decide the direction. */
export function decrypt(start: i32, end: i32): void {
  encrypt(start, end);
}
