// The sixteen rounds of Twofish, two at a time so that the halves need no swap.

import { rotl32, rotr32 } from "@merlon/core/internal";
import { BOXES, INPUT_KEYS, OUTPUT_KEYS, ROUND_KEYS } from "./layout.ts";

function g(schedule: Int32Array, x: number): number {
  return schedule[BOXES + (x & 255)] ^ schedule[BOXES + 256 + ((x >>> 8) & 255)] ^
    schedule[BOXES + 512 + ((x >>> 16) & 255)] ^ schedule[BOXES + 768 + (x >>> 24)];
}

/** Enciphers blocks in place. */
export function encrypt(schedule: Int32Array, view: DataView, start: number, end: number): void {
  for (let at = start; at < end; at += 16) {
    let a = view.getInt32(at, true) ^ schedule[INPUT_KEYS];
    let b = view.getInt32(at + 4, true) ^ schedule[INPUT_KEYS + 1];
    let c = view.getInt32(at + 8, true) ^ schedule[INPUT_KEYS + 2];
    let d = view.getInt32(at + 12, true) ^ schedule[INPUT_KEYS + 3];
    for (let k = ROUND_KEYS; k < BOXES; k += 4) {
      const t = g(schedule, a);
      const u = g(schedule, rotl32(b, 8));
      c = rotr32(c ^ (t + u + schedule[k]), 1);
      d = rotl32(d, 1) ^ (t + u + u + schedule[k + 1]);
      const v = g(schedule, c);
      const w = g(schedule, rotl32(d, 8));
      a = rotr32(a ^ (v + w + schedule[k + 2]), 1);
      b = rotl32(b, 1) ^ (v + w + w + schedule[k + 3]);
    }
    view.setInt32(at, c ^ schedule[OUTPUT_KEYS], true);
    view.setInt32(at + 4, d ^ schedule[OUTPUT_KEYS + 1], true);
    view.setInt32(at + 8, a ^ schedule[OUTPUT_KEYS + 2], true);
    view.setInt32(at + 12, b ^ schedule[OUTPUT_KEYS + 3], true);
  }
}

/** Deciphers blocks in place. */
export function decrypt(schedule: Int32Array, view: DataView, start: number, end: number): void {
  for (let at = start; at < end; at += 16) {
    let c = view.getInt32(at, true) ^ schedule[OUTPUT_KEYS];
    let d = view.getInt32(at + 4, true) ^ schedule[OUTPUT_KEYS + 1];
    let a = view.getInt32(at + 8, true) ^ schedule[OUTPUT_KEYS + 2];
    let b = view.getInt32(at + 12, true) ^ schedule[OUTPUT_KEYS + 3];
    for (let k = BOXES - 4; k >= ROUND_KEYS; k -= 4) {
      const v = g(schedule, c);
      const w = g(schedule, rotl32(d, 8));
      a = rotl32(a, 1) ^ (v + w + schedule[k + 2]);
      b = rotr32(b ^ (v + w + w + schedule[k + 3]), 1);
      const t = g(schedule, a);
      const u = g(schedule, rotl32(b, 8));
      c = rotl32(c, 1) ^ (t + u + schedule[k]);
      d = rotr32(d ^ (t + u + u + schedule[k + 1]), 1);
    }
    view.setInt32(at, a ^ schedule[INPUT_KEYS], true);
    view.setInt32(at + 4, b ^ schedule[INPUT_KEYS + 1], true);
    view.setInt32(at + 8, c ^ schedule[INPUT_KEYS + 2], true);
    view.setInt32(at + 12, d ^ schedule[INPUT_KEYS + 3], true);
  }
}
