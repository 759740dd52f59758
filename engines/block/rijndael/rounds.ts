// Rijndael, from Daemen and Rijmen, "AES Proposal: Rijndael" (1999).

import { rotr32 } from "@merlon/core/internal";
import {
  BLOCK_SIZE,
  FORWARD,
  INVERSE,
  KEYS,
  ROUNDS,
  SHIFTS,
  STATE_WORDS,
  STATES,
  TABLE_WORDS,
} from "./layout.ts";
import { tables, xtime } from "./tables.ts";

/** The offsets C1 … C3 of ShiftRow, for blocks of 4 to 8 columns (4.2.2 and 12.1). */
const OFFSETS = [[1, 2, 3], [1, 2, 3], [1, 2, 3], [1, 2, 4], [1, 3, 4]];

/** Looks up row 0 of `a`, row 1 of `b` and so on in the table at `at`. */
function column(all: Int32Array, at: number, a: number, b = a, c = a, d = a): number {
  return all[at + (a & 255)] ^ all[at + 256 + ((b >>> 8) & 255)] ^
    all[at + 512 + ((c >>> 16) & 255)] ^ all[at + 768 + (d >>> 24)];
}

function subWord(word: number): number {
  return column(tables(), FORWARD + TABLE_WORDS, word);
}

/** The first `count` words of the expanded key (4.3.1). */
function expand(key: Uint8Array, count: number): Int32Array {
  const w = new Int32Array(count);
  const nk = key.length / 4;
  key.forEach((byte, i) => w[i >> 2] |= byte << 8 * (i & 3));
  for (let i = nk, constant = 1; i < count; i++) {
    let word = w[i - 1];
    if (i % nk === 0) {
      word = subWord(rotr32(word, 8)) ^ constant;
      constant = xtime(constant);
    } else if (nk > 6 && i % nk === 4) word = subWord(word);
    w[i] = w[i - nk] ^ word;
  }
  return w;
}

/** The schedule of `layout.ts`; for decryption, that of the equivalent inverse cipher (5.3.3). */
export function expandKey(key: Uint8Array, forEncryption: boolean, blockSize: number): Int32Array {
  const nb = blockSize / 4;
  const rounds = 6 + Math.max(nb, key.length / 4);
  const w = expand(key, nb * (rounds + 1));
  const schedule = new Int32Array(KEYS + w.length);
  schedule[BLOCK_SIZE] = blockSize;
  schedule[ROUNDS] = rounds;
  OFFSETS[nb - 4].forEach((offset, i) => {
    schedule[SHIFTS + i] = 4 * (forEncryption ? offset : nb - offset) + i + 1;
  });
  if (forEncryption) schedule.set(w, KEYS);
  else {
    w.forEach((word, i) => {
      const round = rounds - Math.floor(i / nb);
      const mixes = round > 0 && round < rounds;
      // The table's inverse S-box undoes subWord, which leaves InvMixColumn.
      schedule[KEYS + nb * round + i % nb] = mixes
        ? column(tables(), INVERSE, subWord(word))
        : word;
    });
  }
  w.fill(0);
  return schedule;
}

function run(table: number, s: Int32Array, view: DataView, start: number, end: number): void {
  const all = tables();
  const nb = s[BLOCK_SIZE] >> 2;
  const rounds = s[ROUNDS];
  const c1 = s[SHIFTS] >> 2;
  const c2 = s[SHIFTS + 1] >> 2;
  const c3 = s[SHIFTS + 2] >> 2;
  for (let at = start; at < end; at += 4 * nb) {
    let from = STATES;
    let k = KEYS;
    for (let j = 0; j < nb; j++) {
      s[from + j] = s[from + nb + j] = view.getInt32(at + 4 * j, true) ^ s[k++];
    }
    for (let round = 1; round <= rounds; round++) {
      const to = STATES + STATE_WORDS * (round & 1);
      const t = round < rounds ? table : table + TABLE_WORDS;
      for (let j = 0, i = from; j < nb; j++, i++) {
        s[to + j] = s[to + nb + j] = column(all, t, s[i], s[i + c1], s[i + c2], s[i + c3]) ^ s[k++];
      }
      from = to;
    }
    for (let j = 0; j < nb; j++) view.setInt32(at + 4 * j, s[from + j], true);
  }
  for (let i = STATES; i < KEYS; i++) s[i] = 0;
}

/** Enciphers blocks in place. */
export function encrypt(schedule: Int32Array, view: DataView, start: number, end: number): void {
  run(FORWARD, schedule, view, start, end);
}

/** Deciphers blocks in place. */
export function decrypt(schedule: Int32Array, view: DataView, start: number, end: number): void {
  run(INVERSE, schedule, view, start, end);
}
