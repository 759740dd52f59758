import { rotr32 } from "@merlon/core/internal";
import { subBytes } from "./sbox.ts";

/** The S-box's constant in each byte of a word. */
const SBOX_CONSTANT = 0x63636363;
/** The lowest bit of each byte of a word. */
const LOW_BITS = 0x01010101;

/** Where the round keys start in a schedule, in words. Word 0 holds the number of rounds. */
export const FIRST_KEY = 4;

function subWord(word: number, planes: Int32Array): number {
  for (let bit = 0; bit < 8; bit++) planes[bit] = word >> bit;
  subBytes(planes);
  let result = SBOX_CONSTANT;
  for (let bit = 0; bit < 8; bit++) result ^= (planes[bit] & LOW_BITS) << bit;
  return result;
}

/**
 * KeyExpansion (FIPS 197, 5.2) in little-endian words, for both directions. Every round key but the
 * first also carries the constant that {@linkcode subBytes} leaves out.
 */
export function expandKey(key: Uint8Array): Int32Array {
  const keyWords = key.length / 4;
  const rounds = keyWords + 6;
  const planes = new Int32Array(8);
  const schedule = new Int32Array(FIRST_KEY + 4 * (rounds + 1));
  schedule[0] = rounds;
  for (let i = 0; i < key.length; i++) schedule[FIRST_KEY + (i >> 2)] |= key[i] << 8 * (i & 3);
  for (let at = FIRST_KEY + keyWords, roundConstant = 1; at < schedule.length; at++) {
    const step = (at - FIRST_KEY) % keyWords;
    let word = schedule[at - 1];
    if (step === 0) {
      word = subWord(rotr32(word, 8), planes) ^ roundConstant;
      roundConstant = (roundConstant << 1) ^ (roundConstant >> 7) * 0x11b;
    } else if (step === 4 && keyWords === 8) word = subWord(word, planes);
    schedule[at] = schedule[at - keyWords] ^ word;
  }
  for (let at = FIRST_KEY + 4; at < schedule.length; at++) schedule[at] ^= SBOX_CONSTANT;
  planes.fill(0);
  return schedule;
}
