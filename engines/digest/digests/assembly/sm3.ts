// SM3's compression function (GB/T 32905-2016). The words take turns in each role.

import { SCHEDULE } from "../layout.ts";
import { ch, maj, parity } from "./words.ts";

/** Makes the word of the schedule that lies 16 after the one at `at`. */
function expand(at: i32): void {
  const x = load<u32>(at, SCHEDULE) ^ load<u32>(at, SCHEDULE + 28) ^
    rotl<u32>(load<u32>(at, SCHEDULE + 52), 15);
  const rest = rotl<u32>(load<u32>(at, SCHEDULE + 12), 7) ^ load<u32>(at, SCHEDULE + 40);
  store<u32>(at, x ^ rotl<u32>(x, 15) ^ rotl<u32>(x, 23) ^ rest, SCHEDULE + 64);
}

function expandFour(at: i32): void {
  inline.always(expand(at));
  inline.always(expand(at + 4));
  inline.always(expand(at + 8));
  inline.always(expand(at + 12));
}

function word(at: i32, index: i32): u32 {
  return load<u32>(at + 4 * index, SCHEDULE);
}

function p0(x: u32): u32 {
  return x ^ rotl<u32>(x, 9) ^ rotl<u32>(x, 17);
}

export function sm3(from: i32, block: i32, to: i32): void {
  for (let i: i32 = 0; i < 64; i += 16) v128.store(i, v128.load(block + i), SCHEDULE);
  let a = load<u32>(from);
  let b = load<u32>(from, 4);
  let c = load<u32>(from, 8);
  let d = load<u32>(from, 12);
  let e = load<u32>(from, 16);
  let f = load<u32>(from, 20);
  let g = load<u32>(from, 24);
  let h = load<u32>(from, 28);
  let ss1: u32;
  let constant: u32 = 0x79cc4519;
  for (let at: i32 = 0; at < 64; at += 16) {
    inline.always(expandFour(at));
    ss1 = rotl<u32>(rotl<u32>(a, 12) + constant + e, 7), constant = rotl<u32>(constant, 1);
    d += (word(at, 0) ^ word(at, 4)) + parity(a, b, c) + (ss1 ^ rotl<u32>(a, 12)),
      b = rotl<u32>(b, 9);
    h = p0(h + word(at, 0) + parity(e, f, g) + ss1), f = rotl<u32>(f, 19);
    ss1 = rotl<u32>(rotl<u32>(d, 12) + constant + h, 7), constant = rotl<u32>(constant, 1);
    c += (word(at, 1) ^ word(at, 5)) + parity(d, a, b) + (ss1 ^ rotl<u32>(d, 12)),
      a = rotl<u32>(a, 9);
    g = p0(g + word(at, 1) + parity(h, e, f) + ss1), e = rotl<u32>(e, 19);
    ss1 = rotl<u32>(rotl<u32>(c, 12) + constant + g, 7), constant = rotl<u32>(constant, 1);
    b += (word(at, 2) ^ word(at, 6)) + parity(c, d, a) + (ss1 ^ rotl<u32>(c, 12)),
      d = rotl<u32>(d, 9);
    f = p0(f + word(at, 2) + parity(g, h, e) + ss1), h = rotl<u32>(h, 19);
    ss1 = rotl<u32>(rotl<u32>(b, 12) + constant + f, 7), constant = rotl<u32>(constant, 1);
    a += (word(at, 3) ^ word(at, 7)) + parity(b, c, d) + (ss1 ^ rotl<u32>(b, 12)),
      c = rotl<u32>(c, 9);
    e = p0(e + word(at, 3) + parity(f, g, h) + ss1), g = rotl<u32>(g, 19);
  }
  constant = rotl<u32>(0x7a879d8a, 16);
  for (let at: i32 = 64; at < 256; at += 16) {
    if (at < 208) inline.always(expandFour(at));
    ss1 = rotl<u32>(rotl<u32>(a, 12) + constant + e, 7), constant = rotl<u32>(constant, 1);
    d += (word(at, 0) ^ word(at, 4)) + maj(a, b, c) + (ss1 ^ rotl<u32>(a, 12)), b = rotl<u32>(b, 9);
    h = p0(h + word(at, 0) + ch(e, f, g) + ss1), f = rotl<u32>(f, 19);
    ss1 = rotl<u32>(rotl<u32>(d, 12) + constant + h, 7), constant = rotl<u32>(constant, 1);
    c += (word(at, 1) ^ word(at, 5)) + maj(d, a, b) + (ss1 ^ rotl<u32>(d, 12)), a = rotl<u32>(a, 9);
    g = p0(g + word(at, 1) + ch(h, e, f) + ss1), e = rotl<u32>(e, 19);
    ss1 = rotl<u32>(rotl<u32>(c, 12) + constant + g, 7), constant = rotl<u32>(constant, 1);
    b += (word(at, 2) ^ word(at, 6)) + maj(c, d, a) + (ss1 ^ rotl<u32>(c, 12)), d = rotl<u32>(d, 9);
    f = p0(f + word(at, 2) + ch(g, h, e) + ss1), h = rotl<u32>(h, 19);
    ss1 = rotl<u32>(rotl<u32>(b, 12) + constant + f, 7), constant = rotl<u32>(constant, 1);
    a += (word(at, 3) ^ word(at, 7)) + maj(b, c, d) + (ss1 ^ rotl<u32>(b, 12)), c = rotl<u32>(c, 9);
    e = p0(e + word(at, 3) + ch(f, g, h) + ss1), g = rotl<u32>(g, 19);
  }
  store<u32>(to, a ^ load<u32>(from));
  store<u32>(to, b ^ load<u32>(from, 4), 4);
  store<u32>(to, c ^ load<u32>(from, 8), 8);
  store<u32>(to, d ^ load<u32>(from, 12), 12);
  store<u32>(to, e ^ load<u32>(from, 16), 16);
  store<u32>(to, f ^ load<u32>(from, 20), 20);
  store<u32>(to, g ^ load<u32>(from, 24), 24);
  store<u32>(to, h ^ load<u32>(from, 28), 28);
}
