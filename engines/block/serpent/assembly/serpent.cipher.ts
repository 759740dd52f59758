// Serpent on four blocks to a vector. Each round passes over all the blocks, so that the processor
// overlaps neighbours.

import { transpose } from "../../../../core/assembly/lanes.ts";
import { SCHEDULE } from "../../../../core/block_layout.ts";
import { REVERSED, ROUNDS } from "../layout.ts";
import { substitute, unsubstitute } from "./boxes.ts";
import { broadcast, rotate, shift, xor } from "./words.ts";

export function blockSize(): i32 {
  return 16;
}

function key<T>(round: i32, word: i32): T {
  return broadcast<T>(SCHEDULE + 16 * round + 4 * word);
}

/** Reverses the bytes of each block, if the cipher is Tnepres. */
function orient(start: i32, end: i32): void {
  if (!load<i32>(SCHEDULE + 4 * REVERSED)) return;
  const backwards = i8x16(15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0);
  for (let at = start; at < end; at += 16) v128.store(at, i8x16.swizzle(v128.load(at), backwards));
}

function addKey(round: i32, start: i32, end: i32): void {
  const words = v128.load(SCHEDULE + 16 * round);
  for (let at = start; at < end; at += 16) v128.store(at, v128.xor(v128.load(at), words));
}

/** A round, which begins with the linear transformation of the one before. */
function encryptRound<T>(box: i32, round: i32, start: i32, end: i32): void {
  const k0 = key<T>(round, 0);
  const k1 = key<T>(round, 1);
  const k2 = key<T>(round, 2);
  const k3 = key<T>(round, 3);
  for (let at = start; at < end; at += 4 * sizeof<T>()) {
    let a = load<T>(at);
    let b = load<T>(at, sizeof<T>());
    let c = load<T>(at, 2 * sizeof<T>());
    let d = load<T>(at, 3 * sizeof<T>());
    if (box > 0 || round > 0) {
      a = rotate(a, 13);
      c = rotate(c, 3);
      b = rotate(xor(xor(b, a), c), 1);
      d = rotate(xor(xor(d, c), shift(a, 3)), 7);
      a = rotate(xor(xor(a, b), d), 5);
      c = rotate(xor(xor(c, d), shift(b, 7)), 22);
    }
    inline.always(substitute<T>(box, at, xor(a, k0), xor(b, k1), xor(c, k2), xor(d, k3)));
  }
}

/** Written out, so that no pass has to choose its box for each group. */
function encryptGroups(start: i32, end: i32): void {
  for (let round: i32 = 0; round < ROUNDS; round += 8) {
    inline.always(encryptRound<v128>(0, round, start, end));
    inline.always(encryptRound<v128>(1, round + 1, start, end));
    inline.always(encryptRound<v128>(2, round + 2, start, end));
    inline.always(encryptRound<v128>(3, round + 3, start, end));
    inline.always(encryptRound<v128>(4, round + 4, start, end));
    inline.always(encryptRound<v128>(5, round + 5, start, end));
    inline.always(encryptRound<v128>(6, round + 6, start, end));
    inline.always(encryptRound<v128>(7, round + 7, start, end));
  }
}

export function encrypt(start: i32, end: i32): void {
  orient(start, end);
  if (end - start === 16) {
    for (let round: i32 = 0; round < ROUNDS; round++) {
      inline.always(encryptRound<u32>(round & 7, round, start, end));
    }
  } else {
    transpose(start, end);
    encryptGroups(start, end);
    transpose(start, end);
  }
  addKey(ROUNDS, start, end);
  orient(start, end);
}

/** Only CBC encryption needs the bytes after a lone block kept, so vectors serve for any number. */
export function decrypt(start: i32, end: i32): void {
  orient(start, end);
  transpose(start, end);
  for (let round: i32 = ROUNDS; round > 0; round--) {
    const k0 = key<v128>(round, 0);
    const k1 = key<v128>(round, 1);
    const k2 = key<v128>(round, 2);
    const k3 = key<v128>(round, 3);
    for (let at = start; at < end; at += 64) {
      let a = xor(v128.load(at), k0);
      let b = xor(v128.load(at, 16), k1);
      let c = xor(v128.load(at, 32), k2);
      let d = xor(v128.load(at, 48), k3);
      if (round < ROUNDS) {
        c = xor(rotate(c, 32 - 22), xor(d, shift(b, 7)));
        a = xor(rotate(a, 32 - 5), xor(b, d));
        d = xor(xor(rotate(d, 32 - 7), c), shift(a, 3));
        b = xor(xor(rotate(b, 32 - 1), a), c);
        c = rotate(c, 32 - 3);
        a = rotate(a, 32 - 13);
      }
      inline.always(unsubstitute<v128>((round - 1) & 7, at, a, b, c, d));
    }
  }
  transpose(start, end);
  addKey(0, start, end);
  orient(start, end);
}
