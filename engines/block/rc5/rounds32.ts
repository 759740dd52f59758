// RC5 with 32-bit words, from RFC 2040.

import { rotl32, rotr32 } from "@merlon/core/internal";

/** The odd integers nearest to (e − 2) · 2³² and (φ − 1) · 2³². */
const P32 = 0xb7e15163;
const Q32 = 0x9e3779b9;

/** The round keys S[0 … 2 · rounds + 1] (section 5). Both directions use the same ones. */
export function expandKey(key: Uint8Array, _forEncryption: boolean, rounds: number): Int32Array {
  const words = new Int32Array(Math.ceil(key.length / 4));
  key.forEach((byte, i) => words[i >> 2] |= byte << 8 * (i & 3));
  const schedule = new Int32Array(2 * rounds + 2).map((_, i) => P32 + Math.imul(i, Q32));
  for (let step = 0, a = 0, b = 0; step < 3 * Math.max(schedule.length, words.length); step++) {
    const i = step % schedule.length;
    const j = step % words.length;
    a = schedule[i] = rotl32(schedule[i] + a + b, 3);
    b = words[j] = rotl32(words[j] + a + b, a + b);
  }
  words.fill(0);
  return schedule;
}

/** Enciphers blocks in place. */
export function encrypt(schedule: Int32Array, view: DataView, start: number, end: number): void {
  for (let at = start; at < end; at += 8) {
    let a = (view.getInt32(at, true) + schedule[0]) | 0;
    let b = (view.getInt32(at + 4, true) + schedule[1]) | 0;
    for (let i = 2; i < schedule.length; i += 2) {
      a = (rotl32(a ^ b, b) + schedule[i]) | 0;
      b = (rotl32(b ^ a, a) + schedule[i + 1]) | 0;
    }
    view.setInt32(at, a, true);
    view.setInt32(at + 4, b, true);
  }
}

/** Deciphers blocks in place. */
export function decrypt(schedule: Int32Array, view: DataView, start: number, end: number): void {
  for (let at = start; at < end; at += 8) {
    let a = view.getInt32(at, true);
    let b = view.getInt32(at + 4, true);
    for (let i = schedule.length - 2; i >= 2; i -= 2) {
      b = rotr32(b - schedule[i + 1], a) ^ a;
      a = rotr32(a - schedule[i], b) ^ b;
    }
    view.setInt32(at, a - schedule[0], true);
    view.setInt32(at + 4, b - schedule[1], true);
  }
}
