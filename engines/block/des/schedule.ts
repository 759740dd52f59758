// The key schedule of DES (FIPS 46-3) and of triple DES (NIST SP 800-67).

import { PC1, PC2, SHIFTS } from "./tables.ts";

/** The words of one pass: two for each of 16 rounds. */
export const PASS_WORDS = 32;

/** Rotates a 28-bit register left. */
function rotl28(register: number, count: number): number {
  return ((register << count) | (register >>> (28 - count))) & 0xfffffff;
}

/** Writes the round keys of the 8 bytes at `from` to the words at `to`. */
function expandPass(
  key: Uint8Array,
  from: number,
  forwards: boolean,
  words: Int32Array,
  to: number,
): void {
  const keyBit = (bit: number) => (key[from + ((bit - 1) >> 3)] >> (-bit & 7)) & 1;
  let c = 0;
  let d = 0;
  for (let i = 0; i < 28; i++) {
    c = (c << 1) | keyBit(PC1[i]);
    d = (d << 1) | keyBit(PC1[i + 28]);
  }
  for (let round = 0; round < 16; round++) {
    c = rotl28(c, SHIFTS[round]);
    d = rotl28(d, SHIFTS[round]);
    const at = to + 2 * (forwards ? round : 15 - round);
    for (let box = 0; box < 8; box++) {
      const register = box < 4 ? c : d;
      const lastBit = box < 4 ? 28 : 56;
      let bits = 0;
      for (let i = 6 * box; i < 6 * box + 6; i++) {
        bits = (bits << 1) | ((register >>> (lastBit - PC2[i])) & 1);
      }
      words[at + (box & 1)] |= bits << (26 - 8 * (box >> 1));
    }
  }
}

/**
 * The number of passes, 1 or 3, and then their round keys in the order of use. A round has one word
 * for S1, S3, S5 and S7 and one for the others, with a box's six bits at the top of each byte.
 */
export function expandKey(key: Uint8Array, forEncryption: boolean): Int32Array {
  const passes = key.length === 8 ? 1 : 3;
  const words = new Int32Array(1 + passes * PASS_WORDS);
  words[0] = passes;
  for (let pass = 0; pass < passes; pass++) {
    const from = 8 * (forEncryption ? pass : passes - 1 - pass) % key.length;
    expandPass(key, from, forEncryption !== (pass === 1), words, 1 + pass * PASS_WORDS);
  }
  return words;
}
