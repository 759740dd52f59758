// SHA-1's compression function (FIPS 180-4, 6.1.2). The words take turns in each role.

import { SCHEDULE } from "../layout.ts";
import { ch, maj, parity } from "./words.ts";

const K0: u32 = 0x5a827999;
const K1: u32 = 0x6ed9eba1;
const K2: u32 = 0x8f1bbcdc;
const K3: u32 = 0xca62c1d6;

/** Returns word `t` of the schedule, and makes word `t + 16`. */
function word(t: i32): u32 {
  const at = 4 * t;
  const current = load<u32>(at, SCHEDULE);
  const mixed = load<u32>(at, SCHEDULE + 8) ^ load<u32>(at, SCHEDULE + 32) ^
    load<u32>(at, SCHEDULE + 52);
  store<u32>(at, rotl<u32>(current ^ mixed, 1), SCHEDULE + 64);
  return current;
}

export function sha1(from: i32, block: i32, to: i32): void {
  for (let i: i32 = 0; i < 64; i += 16) v128.store(i, v128.load(block + i), SCHEDULE);
  let a = load<u32>(from);
  let b = load<u32>(from, 4);
  let c = load<u32>(from, 8);
  let d = load<u32>(from, 12);
  let e = load<u32>(from, 16);
  for (let t: i32 = 0; t < 20; t += 5) {
    e = e + inline.always(word(t)) + K0 + ch(b, c, d) + rotl<u32>(a, 5), b = rotl<u32>(b, 30);
    d = d + inline.always(word(t + 1)) + K0 + ch(a, b, c) + rotl<u32>(e, 5), a = rotl<u32>(a, 30);
    c = c + inline.always(word(t + 2)) + K0 + ch(e, a, b) + rotl<u32>(d, 5), e = rotl<u32>(e, 30);
    b = b + inline.always(word(t + 3)) + K0 + ch(d, e, a) + rotl<u32>(c, 5), d = rotl<u32>(d, 30);
    a = a + inline.always(word(t + 4)) + K0 + ch(c, d, e) + rotl<u32>(b, 5), c = rotl<u32>(c, 30);
  }
  for (let t: i32 = 20; t < 40; t += 5) {
    e = e + inline.always(word(t)) + K1 + parity(b, c, d) + rotl<u32>(a, 5), b = rotl<u32>(b, 30);
    d = d + inline.always(word(t + 1)) + K1 + parity(a, b, c) + rotl<u32>(e, 5),
      a = rotl<u32>(a, 30);
    c = c + inline.always(word(t + 2)) + K1 + parity(e, a, b) + rotl<u32>(d, 5),
      e = rotl<u32>(e, 30);
    b = b + inline.always(word(t + 3)) + K1 + parity(d, e, a) + rotl<u32>(c, 5),
      d = rotl<u32>(d, 30);
    a = a + inline.always(word(t + 4)) + K1 + parity(c, d, e) + rotl<u32>(b, 5),
      c = rotl<u32>(c, 30);
  }
  for (let t: i32 = 40; t < 60; t += 5) {
    e = e + inline.always(word(t)) + K2 + maj(b, c, d) + rotl<u32>(a, 5), b = rotl<u32>(b, 30);
    d = d + inline.always(word(t + 1)) + K2 + maj(a, b, c) + rotl<u32>(e, 5), a = rotl<u32>(a, 30);
    c = c + inline.always(word(t + 2)) + K2 + maj(e, a, b) + rotl<u32>(d, 5), e = rotl<u32>(e, 30);
    b = b + inline.always(word(t + 3)) + K2 + maj(d, e, a) + rotl<u32>(c, 5), d = rotl<u32>(d, 30);
    a = a + inline.always(word(t + 4)) + K2 + maj(c, d, e) + rotl<u32>(b, 5), c = rotl<u32>(c, 30);
  }
  for (let t: i32 = 60; t < 80; t += 5) {
    e = e + inline.always(word(t)) + K3 + parity(b, c, d) + rotl<u32>(a, 5), b = rotl<u32>(b, 30);
    d = d + inline.always(word(t + 1)) + K3 + parity(a, b, c) + rotl<u32>(e, 5),
      a = rotl<u32>(a, 30);
    c = c + inline.always(word(t + 2)) + K3 + parity(e, a, b) + rotl<u32>(d, 5),
      e = rotl<u32>(e, 30);
    b = b + inline.always(word(t + 3)) + K3 + parity(d, e, a) + rotl<u32>(c, 5),
      d = rotl<u32>(d, 30);
    a = a + inline.always(word(t + 4)) + K3 + parity(c, d, e) + rotl<u32>(b, 5),
      c = rotl<u32>(c, 30);
  }
  store<u32>(to, a + load<u32>(from));
  store<u32>(to, b + load<u32>(from, 4), 4);
  store<u32>(to, c + load<u32>(from, 8), 8);
  store<u32>(to, d + load<u32>(from, 12), 12);
  store<u32>(to, e + load<u32>(from, 16), 16);
}
