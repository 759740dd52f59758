// SEED: a Feistel network of 16 rounds on halves of two big-endian words (RFC 4269).

import { rotl32 } from "@merlon/core/internal";
import { tables } from "./tables.ts";

const ROUNDS = 16;
/** The first round's constant. Each later one is rotated left by one bit more. */
const GOLDEN_RATIO = 0x9e3779b9;

function g(table: Int32Array, x: number): number {
  return table[x & 255] ^ table[256 + ((x >>> 8) & 255)] ^ table[512 + ((x >>> 16) & 255)] ^
    table[768 + (x >>> 24)];
}

/** The pairs of round keys in the order of use: decryption takes them backwards. */
export function expandKey(key: Uint8Array, forEncryption: boolean): Int32Array {
  const table = tables();
  const schedule = new Int32Array(2 * ROUNDS);
  const words = new Int32Array(4);
  key.forEach((byte, i) => words[i >> 2] |= byte << 24 - 8 * (i & 3));
  for (let round = 0; round < ROUNDS; round++) {
    const at = 2 * (forEncryption ? round : ROUNDS - 1 - round);
    const constant = rotl32(GOLDEN_RATIO, round);
    schedule[at] = g(table, words[0] + words[2] - constant);
    schedule[at + 1] = g(table, words[1] - words[3] + constant);
    // In turn, the key's first half rotates right by a byte, and its second half left.
    const half = 2 * (round & 1);
    const high = words[half];
    const low = words[half + 1];
    words[half] = half === 0 ? high >>> 8 | low << 24 : high << 8 | low >>> 24;
    words[half + 1] = half === 0 ? low >>> 8 | high << 24 : low << 8 | high >>> 24;
  }
  words.fill(0);
  return schedule;
}

/** Enciphers or deciphers blocks in place, as the order of the round keys decides. */
export function rounds(schedule: Int32Array, view: DataView, start: number, end: number): void {
  const table = tables();
  for (let at = start; at < end; at += 16) {
    let left0 = view.getInt32(at);
    let left1 = view.getInt32(at + 4);
    let right0 = view.getInt32(at + 8);
    let right1 = view.getInt32(at + 12);
    for (let i = 0; i < 2 * ROUNDS; i += 2) {
      const keyed = right0 ^ schedule[i];
      const first = g(table, keyed ^ right1 ^ schedule[i + 1]);
      const second = g(table, (first + keyed) | 0);
      const third = g(table, (second + first) | 0);
      const next0 = left0 ^ (third + second);
      const next1 = left1 ^ third;
      left0 = right0;
      left1 = right1;
      right0 = next0;
      right1 = next1;
    }
    view.setInt32(at, right0);
    view.setInt32(at + 4, right1);
    view.setInt32(at + 8, left0);
    view.setInt32(at + 12, left1);
  }
}
