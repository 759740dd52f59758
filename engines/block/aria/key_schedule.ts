// ARIA's key schedule (RFC 5794).

import { rotl32 } from "@merlon/core/internal";
import { finishDiffusion, KEYS, substitute } from "./rounds.ts";
import { EVEN, mixBytes, ODD } from "./tables.ts";

/** C1, C2 and C3, which are the fraction of 1/π, as little-endian words. */
// deno-fmt-ignore
const CONSTANTS = /* @__PURE__ */ new Int32Array([
  0xb7c17c51, 0x940a2227, 0xe8ab13fe, 0xe06e9afa,
  0xcc4ab16d, 0x20c8219e, 0xd5b128ff, 0xb0e25def,
  0x1d3792db, 0x70e92621, 0x75972403, 0x0ec9e804,
]);
/** How far right the second term is rotated, for each four round keys. */
const ROTATIONS = [19, 31, 67, 97, 109];

const state = /* @__PURE__ */ new Int32Array(4);

/** The key's second half, and then W0 to W3: three Feistel rounds from the key. */
function initialWords(key: Uint8Array): Int32Array {
  const words = new Int32Array(20);
  key.forEach((byte, i) => words[(i >> 2) ^ 4] |= byte << 8 * (i & 3));
  for (let step = 0; step < 3; step++) {
    for (let i = 0; i < 4; i++) state[i] = words[4 * step + 4 + i];
    substitute(state, CONSTANTS, 4 * ((key.length / 8 - 2 + step) % 3), step & 1 ? EVEN : ODD);
    finishDiffusion(state);
    for (let i = 0; i < 4; i++) words[4 * step + 8 + i] = state[i] ^ words[4 * step + i];
  }
  return words;
}

/** Byte `index`, counted round and round, of W`number`. */
function byteOf(words: Int32Array, number: number, index: number): number {
  return (words[4 + 4 * (number & 3) + ((index >> 2) & 3)] >>> 8 * (index & 3)) & 255;
}

/** The number of rounds, and the round keys in the order of use. */
export function expandKey(key: Uint8Array, forEncryption: boolean): Int32Array {
  const count = 8 + key.length / 4;
  const words = initialWords(key);
  const schedule = new Int32Array(KEYS + 4 * (count + 1));
  schedule[0] = count;
  for (let round = 0; round <= count; round++) {
    const bits = ROTATIONS[round >> 2];
    for (let i = 0; i < 4; i++) state[i] = words[4 + 4 * (round & 3) + i];
    for (let i = 0; i < 16; i++) {
      const from = i - (bits >> 3);
      const pair = byteOf(words, round + 1, from - 1) << 8 | byteOf(words, round + 1, from);
      state[i >> 2] ^= ((pair >> (bits & 7)) & 255) << 8 * (i & 3);
    }
    if (!forEncryption && round > 0 && round < count) {
      for (let i = 0; i < 4; i++) state[i] = mixBytes(state[i]);
      finishDiffusion(state);
    }
    schedule.set(state, KEYS + 4 * (forEncryption ? round : count - round));
  }
  words.fill(0);
  state.fill(0);
  return schedule;
}

/** The same for the kernel, which runs every second round on words with their halves swapped. */
export function expandKeyForKernel(key: Uint8Array, forEncryption: boolean): Int32Array {
  const schedule = expandKey(key, forEncryption);
  for (let at = KEYS + 4; at < schedule.length; at += 8) {
    for (let i = at; i < at + 4; i++) schedule[i] = rotl32(schedule[i], 16);
  }
  return schedule;
}
