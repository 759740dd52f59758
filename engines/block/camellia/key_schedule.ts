// The key scheduling part of RFC 3713, 2.2.

import { rotr32 } from "@merlon/core/internal";
import { highShares, tables } from "./tables.ts";

/** Sigma1 … Sigma6, high word first. */
// deno-fmt-ignore
const SIGMA = [
  0xa09e667f, 0x3bcc908b, 0xb67ae858, 0x4caa73b2, 0xc6ef372f, 0xe94f82be,
  0x54ff53a5, 0xf1d36f1c, 0x10e527fa, 0xde682d1d, 0xb05688c2, 0xb3e6c1fd,
];

/** Where the four 128-bit variables lie among sixteen words. */
const KL = 0;
const KR = 4;
const KA = 8;
const KB = 12;

/**
 * The subkeys in the order that encryption uses them, in pairs: a variable and its rotation give the
 * high half and then the low one. Only k10, for 128-bit keys, has a variable and rotation of its own.
 */
// deno-fmt-ignore
const SHORT_KEY = [
  [KL, 0], [KA, 0], [KL, 15], [KA, 15], [KA, 30], [KL, 45], [KA, 45, KL, 60], [KA, 60], [KL, 77],
  [KL, 94], [KA, 94], [KL, 111], [KA, 111],
];
// deno-fmt-ignore
const LONG_KEY = [
  [KL, 0], [KB, 0], [KR, 15], [KA, 15], [KR, 30], [KB, 30], [KL, 45], [KA, 45], [KL, 60],
  [KR, 60], [KB, 60], [KL, 77], [KA, 77], [KR, 94], [KA, 94], [KL, 111], [KB, 111],
];

/** Sets the variable `target` to `x ^ y`, and runs rounds `round` and `round + 1` on it. */
function derive(words: Int32Array, target: number, x: number, y: number, round: number): void {
  const shares = tables();
  for (let i = 0; i < 4; i++) words[target + i] = words[x + i] ^ words[y + i];
  for (let half = 0; half < 4; half += 2) {
    const from = target + half;
    const to = target + 2 - half;
    const sigma = 2 * round + half;
    const t = highShares(shares, 0, words[from] ^ SIGMA[sigma]);
    const u = highShares(shares, 4, words[from + 1] ^ SIGMA[sigma + 1]) ^ t;
    words[to] ^= u;
    words[to + 1] ^= u ^ rotr32(t, 8);
  }
}

/** The 32 bits of a variable from `bit` on, counted from its top and around its end. */
function bitsAt(words: Int32Array, variable: number, bit: number): number {
  const first = words[variable + ((bit >> 5) & 3)];
  const next = words[variable + (((bit >> 5) + 1) & 3)];
  return (first << bit) | ((next >>> 1) >>> ~bit);
}

/**
 * The subkeys in the order of use, from word 2 on, each with its low word first. Word 0 is the index
 * of the two that whiten the output.
 */
export function expandKey(key: Uint8Array, forEncryption: boolean): Int32Array {
  const words = new Int32Array(16);
  key.forEach((byte, i) => words[i >> 2] |= byte << 24 - 8 * (i & 3));
  if (key.length === 24) { for (const i of [0, 1]) words[KR + 2 + i] = ~words[KR + i]; }
  derive(words, KA, KL, KR, 0);
  derive(words, KA, KA, KL, 2);
  derive(words, KB, KA, KR, 4);

  const pairs = key.length === 16 ? SHORT_KEY : LONG_KEY;
  const last = pairs.length - 1;
  const schedule = new Int32Array(2 + 4 * pairs.length);
  schedule[0] = 2 + 4 * last;
  pairs.forEach(([variable, rotation, lowVariable = variable, lowRotation = rotation], i) => {
    // Decryption takes all subkeys backwards, but for the order within a whitening pair (2.3.3).
    const at = 2 + 4 * (forEncryption ? i : last - i);
    const swap = forEncryption || i === 0 || i === last ? 0 : 2;
    schedule[at + swap + 1] = bitsAt(words, variable, rotation);
    schedule[at + swap] = bitsAt(words, variable, rotation + 32);
    schedule[at - swap + 3] = bitsAt(words, lowVariable, lowRotation + 64);
    schedule[at - swap + 2] = bitsAt(words, lowVariable, lowRotation + 96);
  });
  words.fill(0);
  return schedule;
}
