// RC6-32/20. Wasm SIMD cannot rotate each lane by its own count, so this is scalar code. Encryption
// takes two blocks at a time, to keep the processor busy while a multiplication is under way.

import { SCHEDULE } from "../../../core/block_layout.ts";

/** The offset in the schedule of the two keys after the last round. */
const LAST: i32 = 168;

export function blockSize(): i32 {
  return 16;
}

function key(offset: i32): u32 {
  return load<u32>(offset, SCHEDULE);
}

function quadratic(x: u32): u32 {
  return rotl<u32>(x * (x + x + 1), 5);
}

function storeEnciphered(at: i32, a: u32, b: u32, c: u32, d: u32): void {
  store<u32>(at, a + key(LAST));
  store<u32>(at, b, 4);
  store<u32>(at, c + key(LAST + 4), 8);
  store<u32>(at, d, 12);
}

function encryptOne(at: i32): void {
  let a = load<u32>(at), b = load<u32>(at, 4) + key(0);
  let c = load<u32>(at, 8), d = load<u32>(at, 12) + key(4);
  for (let k: i32 = 8; k < LAST; k += 8) {
    const t = quadratic(b), u = quadratic(d), mixedA = rotl<u32>(a ^ t, u) + key(k);
    a = b;
    b = rotl<u32>(c ^ u, t) + key(k + 4);
    c = d;
    d = mixedA;
  }
  storeEnciphered(at, a, b, c, d);
}

function encryptTwo(at: i32): void {
  let a = load<u32>(at), b = load<u32>(at, 4) + key(0);
  let c = load<u32>(at, 8), d = load<u32>(at, 12) + key(4);
  let e = load<u32>(at, 16), f = load<u32>(at, 20) + key(0);
  let g = load<u32>(at, 24), h = load<u32>(at, 28) + key(4);
  for (let k: i32 = 8; k < LAST; k += 8) {
    const t = quadratic(b), u = quadratic(d), mixedA = rotl<u32>(a ^ t, u) + key(k);
    a = b;
    b = rotl<u32>(c ^ u, t) + key(k + 4);
    c = d;
    d = mixedA;
    const v = quadratic(f), w = quadratic(h), mixedE = rotl<u32>(e ^ v, w) + key(k);
    e = f;
    f = rotl<u32>(g ^ w, v) + key(k + 4);
    g = h;
    h = mixedE;
  }
  storeEnciphered(at, a, b, c, d);
  storeEnciphered(at + 16, e, f, g, h);
}

export function encrypt(start: i32, end: i32): void {
  let at = start;
  for (; at + 16 < end; at += 32) encryptTwo(at);
  if (at < end) encryptOne(at);
}

export function decrypt(start: i32, end: i32): void {
  for (let at = start; at < end; at += 16) {
    let a = load<u32>(at) - key(LAST), b = load<u32>(at, 4);
    let c = load<u32>(at, 8) - key(LAST + 4), d = load<u32>(at, 12);
    for (let k = LAST - 8; k > 0; k -= 8) {
      const t = quadratic(a), u = quadratic(c), mixedA = d;
      d = c;
      c = rotr<u32>(b - key(k + 4), t) ^ u;
      b = a;
      a = rotr<u32>(mixedA - key(k), u) ^ t;
    }
    store<u32>(at, a);
    store<u32>(at, b - key(0), 4);
    store<u32>(at, c, 8);
    store<u32>(at, d - key(4), 12);
  }
}
