// AES (FIPS 197) on two blocks at a time, as eight planes. Plane i holds bit i of every byte, at
// position 8 · row + 2 · column + block.
//
// ShiftRows is never done, after Adomnicai and Peyrin, "Fixslicing AES-like Ciphers" (2020). In
// round n, a column then runs diagonally, n places to the right for each row down. MixColumns and
// the round keys follow it.

import { rotr32 } from "@merlon/core/internal";
import { expandKey, FIRST_KEY } from "./key_schedule.ts";
import { invSubBytes, subBytes } from "./sbox.ts";

const planes = /* @__PURE__ */ new Int32Array(8);

/** Exchanges the bits of word `low + distance` under `mask` with the next higher of word `low`. */
function swapBits(low: number, distance: number, mask: number): void {
  const difference = ((planes[low] >>> distance) ^ planes[low + distance]) & mask;
  planes[low] ^= difference << distance;
  planes[low + distance] ^= difference;
}

/** Turns the columns of two blocks into planes, and back. */
function transpose(): void {
  for (let i = 0; i < 4; i++) swapBits(2 * i, 1, 0x55555555);
  for (let i = 0; i < 4; i++) swapBits(i + (i & 2), 2, 0x33333333);
  for (let i = 0; i < 4; i++) swapBits(i, 4, 0x0f0f0f0f);
}

function load(view: DataView, first: number, second: number): void {
  for (let i = 0; i < 8; i += 2) {
    planes[i] = view.getInt32(first + 2 * i, true);
    planes[i + 1] = view.getInt32(second + 2 * i, true);
  }
  transpose();
}

function store(view: DataView, first: number, second: number): void {
  transpose();
  for (let i = 0; i < 8; i += 2) {
    view.setInt32(first + 2 * i, planes[i], true);
    view.setInt32(second + 2 * i, planes[i + 1], true);
  }
}

/** Makes up for the ShiftRows left out. Four of them cancel, so none or two are owed. */
function realign(rounds: number): void {
  if (rounds % 4 === 0) return;
  for (let i = 0; i < 8; i++) {
    const difference = (planes[i] ^ (planes[i] >>> 4)) & 0x0f000f00;
    planes[i] ^= difference | (difference << 4);
  }
}

function addRoundKey(keys: Int32Array, round: number): void {
  for (let i = 0; i < 8; i++) planes[i] ^= keys[8 * round + i];
}

/** The positions from which a step of `shift` bits to the right stays within the row. */
function withinRow(shift: number): number {
  return Math.imul(0xff >> shift, 0x01010101);
}

/** Fetches each bit from `distance` positions on, or a row less where that leaves the row. */
function neighbour(plane: number, distance: number, within: number): number {
  const wrapped = rotr32(plane, distance - 8);
  return wrapped ^ ((wrapped ^ rotr32(plane, distance)) & within);
}

/**
 * MixColumns (5.1.3) and AddRoundKey. With b the byte below a, and t = a + b, a becomes
 * 2t + b + the t of two rows down. Doubling moves each plane up by one, and the top one into 0x1b.
 */
function mixColumns(round: number, keys: Int32Array, at: number): void {
  const one = 8 + (2 * round & 7);
  const inOne = withinRow(one & 7);
  const two = 16 + (4 * round & 7);
  const inTwo = withinRow(two & 7);
  const b0 = neighbour(planes[0], one, inOne);
  const t0 = planes[0] ^ b0;
  const b1 = neighbour(planes[1], one, inOne);
  const t1 = planes[1] ^ b1;
  const b2 = neighbour(planes[2], one, inOne);
  const t2 = planes[2] ^ b2;
  const b3 = neighbour(planes[3], one, inOne);
  const t3 = planes[3] ^ b3;
  const b4 = neighbour(planes[4], one, inOne);
  const t4 = planes[4] ^ b4;
  const b5 = neighbour(planes[5], one, inOne);
  const t5 = planes[5] ^ b5;
  const b6 = neighbour(planes[6], one, inOne);
  const t6 = planes[6] ^ b6;
  const b7 = neighbour(planes[7], one, inOne);
  const t7 = planes[7] ^ b7;
  planes[0] = t7 ^ b0 ^ neighbour(t0, two, inTwo) ^ keys[at];
  planes[1] = t0 ^ t7 ^ b1 ^ neighbour(t1, two, inTwo) ^ keys[at + 1];
  planes[2] = t1 ^ b2 ^ neighbour(t2, two, inTwo) ^ keys[at + 2];
  planes[3] = t2 ^ t7 ^ b3 ^ neighbour(t3, two, inTwo) ^ keys[at + 3];
  planes[4] = t3 ^ t7 ^ b4 ^ neighbour(t4, two, inTwo) ^ keys[at + 4];
  planes[5] = t4 ^ b5 ^ neighbour(t5, two, inTwo) ^ keys[at + 5];
  planes[6] = t5 ^ b6 ^ neighbour(t6, two, inTwo) ^ keys[at + 6];
  planes[7] = t6 ^ b7 ^ neighbour(t7, two, inTwo) ^ keys[at + 7];
}

const NO_KEY = /* @__PURE__ */ new Int32Array(8);

/** InvMixColumns (5.3.3) is MixColumns after a becomes a + 4 · (a + the byte two rows down). */
function invMixColumns(round: number): void {
  const two = 16 + (4 * round & 7);
  const inTwo = withinRow(two & 7);
  const t6 = planes[6] ^ neighbour(planes[6], two, inTwo);
  const t7 = planes[7] ^ neighbour(planes[7], two, inTwo);
  for (let i = 5; i >= 0; i--) planes[i + 2] ^= planes[i] ^ neighbour(planes[i], two, inTwo);
  planes[0] ^= t6;
  planes[1] ^= t6 ^ t7;
  planes[2] ^= t7;
  planes[3] ^= t6;
  planes[4] ^= t6 ^ t7;
  planes[5] ^= t7;
  mixColumns(round, NO_KEY, 0);
}

/** The round keys as planes, each skewed as the state is in its round. */
export function sliceKey(key: Uint8Array): Int32Array {
  const schedule = expandKey(key);
  const keys = new Int32Array(8 * (schedule[0] + 1));
  for (let round = 0; round <= schedule[0]; round++) {
    for (let column = 0; column < 4; column++) {
      let word = 0;
      for (let row = 0; row < 4; row++) {
        word |= schedule[FIRST_KEY + 4 * round + (column - round * row & 3)] & (0xff << 8 * row);
      }
      planes[2 * column] = planes[2 * column + 1] = word;
    }
    transpose();
    keys.set(planes, 8 * round);
  }
  schedule.fill(0);
  planes.fill(0);
  return keys;
}

/** Enciphers blocks in place. An odd one at the end is paired with itself. */
export function encrypt(keys: Int32Array, view: DataView, start: number, end: number): void {
  const rounds = (keys.length >> 3) - 1;
  for (let at = start; at < end; at += 32) {
    const second = Math.min(at + 16, end - 16);
    load(view, at, second);
    addRoundKey(keys, 0);
    for (let round = 1; round < rounds; round++) {
      subBytes(planes);
      mixColumns(round, keys, 8 * round);
    }
    subBytes(planes);
    addRoundKey(keys, rounds);
    realign(rounds);
    store(view, at, second);
  }
  planes.fill(0);
}

/** Deciphers blocks in place. */
export function decrypt(keys: Int32Array, view: DataView, start: number, end: number): void {
  const rounds = (keys.length >> 3) - 1;
  for (let at = start; at < end; at += 32) {
    const second = Math.min(at + 16, end - 16);
    load(view, at, second);
    realign(rounds);
    addRoundKey(keys, rounds);
    for (let round = rounds - 1; round >= 0; round--) {
      invSubBytes(planes);
      addRoundKey(keys, round);
      if (round > 0) invMixColumns(round);
    }
    store(view, at, second);
  }
  planes.fill(0);
}
