// SM3's compression function (GB/T 32905-2016, 5.3).

import { SCHEDULE } from "../layout.ts";
import { ch, maj } from "./words.ts";

/** Makes the word of the schedule that lies 16 after the one at `at`. */
function expand(at: i32): void {
  const x = load<u32>(at, SCHEDULE) ^ load<u32>(at, SCHEDULE + 28) ^
    rotl<u32>(load<u32>(at, SCHEDULE + 52), 15);
  const rest = rotl<u32>(load<u32>(at, SCHEDULE + 12), 7) ^ load<u32>(at, SCHEDULE + 40);
  store<u32>(at, x ^ rotl<u32>(x, 15) ^ rotl<u32>(x, 23) ^ rest, SCHEDULE + 64);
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
  let constant: u32 = 0x79cc4519;
  for (let at: i32 = 0; at < 256; at += 4) {
    const early = at < 64;
    if (at === 64) constant = rotl<u32>(0x7a879d8a, 16);
    if (at < 208) inline.always(expand(at));
    const word = load<u32>(at, SCHEDULE);
    const turned = rotl<u32>(a, 12);
    const ss1 = rotl<u32>(turned + constant + e, 7);
    let tt1 = d + (word ^ load<u32>(at, SCHEDULE + 16));
    let tt2 = h + word;
    if (early) {
      tt1 += a ^ b ^ c;
      tt2 += e ^ f ^ g;
    } else {
      tt1 += maj(a, b, c);
      tt2 += ch(e, f, g);
    }
    tt2 += ss1;
    d = c;
    c = rotl<u32>(b, 9);
    b = a;
    a = tt1 + (ss1 ^ turned);
    h = g;
    g = rotl<u32>(f, 19);
    f = e;
    e = tt2 ^ rotl<u32>(tt2, 9) ^ rotl<u32>(tt2, 17);
    constant = rotl<u32>(constant, 1);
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
