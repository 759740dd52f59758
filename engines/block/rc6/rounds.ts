// RC6-32/20, from Rivest, Robshaw, Sidney and Yin, "The RC6 Block Cipher" (1998).

import { rotl32, rotr32 } from "@merlon/core/internal";

const ROUNDS = 20;
const WORDS = 2 * ROUNDS + 4;
/** The odd integers nearest to (e − 2) · 2³² and (φ − 1) · 2³². */
const P32 = 0xb7e15163;
const Q32 = 0x9e3779b9;

/** The round keys S[0 … 43]. Both directions use the same ones. */
export function expandKey(key: Uint8Array): Int32Array {
  const words = new Int32Array(Math.ceil(key.length / 4));
  key.forEach((byte, i) => words[i >> 2] |= byte << 8 * (i & 3));
  const schedule = new Int32Array(WORDS).map((_, i) => P32 + Math.imul(i, Q32));
  for (let step = 0, a = 0, b = 0; step < 3 * Math.max(WORDS, words.length); step++) {
    const i = step % WORDS;
    const j = step % words.length;
    a = schedule[i] = rotl32(schedule[i] + a + b, 3);
    b = words[j] = rotl32(words[j] + a + b, a + b);
  }
  words.fill(0);
  return schedule;
}

function quadratic(x: number): number {
  return rotl32(Math.imul(x, (x << 1) | 1), 5);
}

/** Enciphers blocks in place. */
export function encrypt(schedule: Int32Array, view: DataView, start: number, end: number): void {
  for (let at = start; at < end; at += 16) {
    let a = view.getInt32(at, true);
    let b = (view.getInt32(at + 4, true) + schedule[0]) | 0;
    let c = view.getInt32(at + 8, true);
    let d = (view.getInt32(at + 12, true) + schedule[1]) | 0;
    for (let i = 2; i <= 2 * ROUNDS; i += 2) {
      const t = quadratic(b);
      const u = quadratic(d);
      const mixedA = (rotl32(a ^ t, u) + schedule[i]) | 0;
      a = b;
      b = (rotl32(c ^ u, t) + schedule[i + 1]) | 0;
      c = d;
      d = mixedA;
    }
    view.setInt32(at, a + schedule[WORDS - 2], true);
    view.setInt32(at + 4, b, true);
    view.setInt32(at + 8, c + schedule[WORDS - 1], true);
    view.setInt32(at + 12, d, true);
  }
}

/** Deciphers blocks in place. */
export function decrypt(schedule: Int32Array, view: DataView, start: number, end: number): void {
  for (let at = start; at < end; at += 16) {
    let a = (view.getInt32(at, true) - schedule[WORDS - 2]) | 0;
    let b = view.getInt32(at + 4, true);
    let c = (view.getInt32(at + 8, true) - schedule[WORDS - 1]) | 0;
    let d = view.getInt32(at + 12, true);
    for (let i = 2 * ROUNDS; i >= 2; i -= 2) {
      const t = quadratic(a);
      const u = quadratic(c);
      const mixedA = d;
      d = c;
      c = rotr32(b - schedule[i + 1], t) ^ u;
      b = a;
      a = rotr32(mixedA - schedule[i], u) ^ t;
    }
    view.setInt32(at, a, true);
    view.setInt32(at + 4, b - schedule[0], true);
    view.setInt32(at + 8, c, true);
    view.setInt32(at + 12, d - schedule[1], true);
  }
}
