// Bitsliced AES, after Käsper and Schwabe, "Faster and Timing-Attack Resistant AES-GCM" (2009).
// Each step runs over all groups before the next begins, so that the processor overlaps them and
// a round key is sliced only once.

import { DOWN_2, permute, SHIFT, SHIFT_1, UNMOVED } from "./lanes.ts";
import { GROUP, plane, setPlane, transpose, xor } from "./planes.ts";
import { subBytes } from "./sbox.ts";
import { roundKey, rounds } from "./schedule.ts";

/** One plane of a round key, the same for all eight blocks. */
function keyPlane(key: v128, bit: i32): v128 {
  return i8x16.lt_s(i32x4.shl(key, 7 - bit), i8x16.splat(0));
}

/** Permutes the bytes, and then adds a round key. */
function addKey(start: i32, end: i32, lanes: usize, key: v128): void {
  for (let bit: i32 = 0; bit < 8; bit++) {
    const sliced = keyPlane(key, bit);
    for (let at = start; at < end; at += GROUP) {
      setPlane(at, bit, xor(permute(plane(at, bit), lanes), sliced));
    }
  }
}

/** Stores one plane of `mixColumns`, all but its own share of 2t, and returns its t. */
function mixPlane(at: i32, bit: i32, addend: v128): v128 {
  const a = plane(at, bit);
  const b = permute(a, SHIFT_1);
  const t = xor(permute(a, SHIFT), b);
  setPlane(at, bit, xor(xor(b, addend), permute(t, DOWN_2)));
  return t;
}

/** ShiftRows, MixColumns and AddRoundKey, by the formula in `../rounds.ts`. */
function mixColumns(start: i32, end: i32, key: v128): void {
  const k0 = keyPlane(key, 0);
  const k1 = keyPlane(key, 1);
  const k2 = keyPlane(key, 2);
  const k3 = keyPlane(key, 3);
  const k4 = keyPlane(key, 4);
  const k5 = keyPlane(key, 5);
  const k6 = keyPlane(key, 6);
  const k7 = keyPlane(key, 7);
  for (let at = start; at < end; at += GROUP) {
    const top = plane(at, 7);
    const t7 = xor(permute(top, SHIFT), permute(top, SHIFT_1));
    const t0 = inline.always(mixPlane(at, 0, xor(k0, t7)));
    const t1 = inline.always(mixPlane(at, 1, xor(xor(k1, t7), t0)));
    const t2 = inline.always(mixPlane(at, 2, xor(k2, t1)));
    const t3 = inline.always(mixPlane(at, 3, xor(xor(k3, t7), t2)));
    const t4 = inline.always(mixPlane(at, 4, xor(xor(k4, t7), t3)));
    const t5 = inline.always(mixPlane(at, 5, xor(k5, t4)));
    const t6 = inline.always(mixPlane(at, 6, xor(k6, t5)));
    inline.always(mixPlane(at, 7, xor(k7, t6)));
  }
}

export function encryptGroups(start: i32, end: i32): void {
  transpose(start, end);
  addKey(start, end, UNMOVED, roundKey(0));
  for (let round: i32 = 1; round < rounds(); round++) {
    subBytes(start, end);
    mixColumns(start, end, roundKey(round));
  }
  subBytes(start, end);
  addKey(start, end, SHIFT, roundKey(rounds()));
  transpose(start, end);
}
