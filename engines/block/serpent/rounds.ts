// Serpent in its bitslice form, from Anderson, Biham and Knudsen, "Serpent: A Proposal for the
// Advanced Encryption Standard" (1998).

import { copyOf, lazy, rotl32, rotr32 } from "@merlon/core/internal";
import { substitute, unsubstitute } from "./boxes.ts";
import { REVERSED, ROUNDS } from "./layout.ts";

/** The fractional part of the golden ratio. */
const PHI = 0x9e3779b9;

/** The block under way, wiped after each call. CBC makes a call for every block. */
const state = /* @__PURE__ */ lazy(() => new Int32Array(4));

/** The schedule of `layout.ts`. Both directions use the same one. */
export function expandKey(key: Uint8Array, reversed: boolean): Int32Array {
  const bytes = reversed ? copyOf(key).reverse() : copyOf(key);
  // The last eight prekeys, as a ring. A short key ends in a 1 bit, and a long one is cut.
  const w = new Int32Array(8);
  const x = new Int32Array(4);
  const schedule = new Int32Array(REVERSED + 1);
  for (let i = 0; i < Math.min(32, key.length); i++) w[i >> 2] |= bytes[i] << 8 * (i & 3);
  if (key.length < 32) w[key.length >> 2] = 1;
  for (let round = 0, i = 0; round <= ROUNDS; round++) {
    for (let j = 0; j < 4; j++, i++) {
      const mixed = w[i & 7] ^ w[(i - 5) & 7] ^ w[(i - 3) & 7] ^ w[(i - 1) & 7];
      x[j] = w[i & 7] = rotl32(mixed ^ PHI ^ i, 11);
    }
    substitute((3 - round) & 7, x);
    schedule.set(x, 4 * round);
  }
  schedule[REVERSED] = Number(reversed);
  for (const secret of [bytes, w, x]) secret.fill(0);
  return schedule;
}

function read(x: Int32Array, view: DataView, at: number, reversed: number): void {
  for (let i = 0; i < 4; i++) x[reversed ? 3 - i : i] = view.getInt32(at + 4 * i, !reversed);
}

function write(x: Int32Array, view: DataView, at: number, reversed: number): void {
  for (let i = 0; i < 4; i++) view.setInt32(at + 4 * i, x[reversed ? 3 - i : i], !reversed);
}

function addKey(x: Int32Array, keys: Int32Array, round: number): void {
  x[0] ^= keys[4 * round];
  x[1] ^= keys[4 * round + 1];
  x[2] ^= keys[4 * round + 2];
  x[3] ^= keys[4 * round + 3];
}

/** The linear transformation. */
function mix(x: Int32Array): void {
  const a = rotl32(x[0], 13);
  const c = rotl32(x[2], 3);
  const b = x[1] = rotl32(x[1] ^ a ^ c, 1);
  const d = x[3] = rotl32(x[3] ^ c ^ (a << 3), 7);
  x[0] = rotl32(a ^ b ^ d, 5);
  x[2] = rotl32(c ^ d ^ (b << 7), 22);
}

function unmix(x: Int32Array): void {
  const b = x[1];
  const d = x[3];
  const a = rotr32(x[0], 5) ^ b ^ d;
  const c = rotr32(x[2], 22) ^ d ^ (b << 7);
  x[0] = rotr32(a, 13);
  x[1] = rotr32(b, 1) ^ a ^ c;
  x[2] = rotr32(c, 3);
  x[3] = rotr32(d, 7) ^ c ^ (a << 3);
}

/** Enciphers blocks in place. */
export function encrypt(schedule: Int32Array, view: DataView, start: number, end: number): void {
  const x = state();
  for (let at = start; at < end; at += 16) {
    read(x, view, at, schedule[REVERSED]);
    for (let round = 0; round < ROUNDS; round++) {
      if (round > 0) mix(x);
      addKey(x, schedule, round);
      substitute(round & 7, x);
    }
    addKey(x, schedule, ROUNDS);
    write(x, view, at, schedule[REVERSED]);
  }
  x.fill(0);
}

/** Deciphers blocks in place. */
export function decrypt(schedule: Int32Array, view: DataView, start: number, end: number): void {
  const x = state();
  for (let at = start; at < end; at += 16) {
    read(x, view, at, schedule[REVERSED]);
    addKey(x, schedule, ROUNDS);
    for (let round = ROUNDS - 1; round >= 0; round--) {
      unsubstitute(round & 7, x);
      addKey(x, schedule, round);
      if (round > 0) unmix(x);
    }
    write(x, view, at, schedule[REVERSED]);
  }
  x.fill(0);
}
