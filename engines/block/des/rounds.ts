// The rounds of DES (FIPS 46-3).
//
// Both halves are kept rotated left by 3. That puts the inputs of S2, S4, S6 and S8 at the top of
// the four bytes, and those of the other boxes 4 bits higher, so the expansion E is one rotation.

import { rotl32, rotr32 } from "@merlon/core/internal";
import { PASS_WORDS } from "./schedule.ts";
import { substitutions } from "./tables.ts";

function f(boxes: Int32Array, half: number, schedule: Int32Array, i: number): number {
  const odd = rotr32(half, 4) ^ schedule[i];
  const even = half ^ schedule[i + 1];
  return (boxes[odd >>> 26] | boxes[128 + ((odd >>> 18) & 63)]) ^
    (boxes[256 + ((odd >>> 10) & 63)] | boxes[384 + ((odd >>> 2) & 63)]) ^
    (boxes[64 + (even >>> 26)] | boxes[192 + ((even >>> 18) & 63)]) ^
    (boxes[320 + ((even >>> 10) & 63)] | boxes[448 + ((even >>> 2) & 63)]);
}

/** Enciphers or deciphers blocks in place: the schedule sets the direction. */
export function crypt(schedule: Int32Array, view: DataView, start: number, end: number): void {
  const boxes = substitutions();
  for (let at = start; at < end; at += 8) {
    let left = view.getInt32(at, true);
    let right = view.getInt32(at + 4, true);
    let t: number;
    // The initial permutation transposes the block, which takes five exchanges between its words.
    t = ((left >>> 4) ^ right) & 0x0f0f0f0f, right ^= t, left ^= t << 4;
    t = ((left >>> 16) ^ right) & 0x0000ffff, right ^= t, left ^= t << 16;
    t = ((left >>> 2) ^ right) & 0x33333333, right ^= t, left ^= t << 2;
    t = ((left >>> 8) ^ right) & 0x00ff00ff, right ^= t, left ^= t << 8;
    t = ((left >>> 1) ^ right) & 0x55555555, right ^= t, left ^= t << 1;
    left = rotl32(left, 3), right = rotl32(right, 3);

    // Between the passes of triple DES, the final and the initial permutation cancel.
    for (let pass = 1; pass < schedule.length; pass += PASS_WORDS) {
      for (let i = pass; i < pass + PASS_WORDS; i += 4) {
        left ^= f(boxes, right, schedule, i);
        right ^= f(boxes, left, schedule, i + 2);
      }
      t = left, left = right, right = t;
    }

    left = rotr32(left, 3), right = rotr32(right, 3);
    t = ((left >>> 1) ^ right) & 0x55555555, right ^= t, left ^= t << 1;
    t = ((left >>> 8) ^ right) & 0x00ff00ff, right ^= t, left ^= t << 8;
    t = ((left >>> 2) ^ right) & 0x33333333, right ^= t, left ^= t << 2;
    t = ((left >>> 16) ^ right) & 0x0000ffff, right ^= t, left ^= t << 16;
    t = ((left >>> 4) ^ right) & 0x0f0f0f0f, right ^= t, left ^= t << 4;
    view.setInt32(at, left, true);
    view.setInt32(at + 4, right, true);
  }
}
