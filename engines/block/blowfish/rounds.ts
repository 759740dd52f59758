// Blowfish, from Schneier, "Description of a New Variable-Length Key, 64-Bit Block Cipher" (1993).

import { dataView } from "@merlon/core/internal";
import { piWords } from "./pi.ts";

/** Where the S-boxes start in a schedule, after the 18 words of the P-array. */
const S1 = 18;
const S2 = S1 + 256;
const S3 = S2 + 256;
const S4 = S3 + 256;

/** The round function. */
export function f(schedule: Int32Array, x: number): number {
  const sum = (schedule[S1 + (x >>> 24)] + schedule[S2 + ((x >>> 16) & 255)]) | 0;
  return ((sum ^ schedule[S3 + ((x >>> 8) & 255)]) + schedule[S4 + (x & 255)]) | 0;
}

/** Enciphers or deciphers blocks in place: the schedule sets the direction. */
export function crypt(schedule: Int32Array, view: DataView, start: number, end: number): void {
  for (let at = start; at < end; at += 8) {
    let left = view.getInt32(at) ^ schedule[0];
    let right = view.getInt32(at + 4);
    for (let i = 1; i < 17; i += 2) {
      right = right ^ schedule[i] ^ f(schedule, left);
      left = left ^ schedule[i + 1] ^ f(schedule, right);
    }
    view.setInt32(at, right ^ schedule[17]);
    view.setInt32(at + 4, left);
  }
}

/** The P-array, reversed for decryption, and then the S-boxes. */
export function expandKey(key: Uint8Array, forEncryption: boolean): Int32Array {
  const schedule = piWords().slice();
  const block = new Uint8Array(8);
  const view = dataView(block);
  for (let i = 0; i < 4 * S1; i++) schedule[i >> 2] ^= key[i % key.length] << (24 - 8 * (i & 3));
  for (let i = 0; i < schedule.length; i += 2) {
    crypt(schedule, view, 0, 8);
    schedule[i] = view.getInt32(0);
    schedule[i + 1] = view.getInt32(4);
  }
  block.fill(0);
  if (!forEncryption) schedule.subarray(0, S1).reverse();
  return schedule;
}
