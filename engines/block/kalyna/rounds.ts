// Kalyna's enciphering and deciphering, from DSTU 7624:2014.

import type { Rounds } from "@merlon/core/internal";
import { INVERSE_ROUND, KEYS, LAST_KEY, ROUND, UNMIX, UNSUBSTITUTE } from "./layout.ts";
import { addKey, carry, mix, Shift, transform, xorKey } from "./state.ts";
import { tables } from "./tables.ts";

const FIRST = KEYS / 4;
/** Where the low and the high words of the forward table start. */
const LOW = ROUND / 4;
const HIGH = LOW + 1;

/** One direction, for blocks of `blockSize` bytes. */
export function rounds(blockSize: number, forEncryption: boolean): Rounds {
  if (blockSize === 16 && forEncryption) return encrypt128;
  const words = blockSize / 4;
  const state = new Int32Array(words);
  const next = new Int32Array(words);
  const shift = forEncryption ? Shift.Forward : Shift.Inverse;
  return (schedule, view, start, end) => {
    const last = schedule[LAST_KEY / 4] >> 2;
    for (let at = start; at < end; at += blockSize) {
      for (let i = 0; i < words; i++) state[i] = view.getInt32(at + 4 * i, true);
      addKey(state, schedule, FIRST);
      if (!forEncryption) {
        transform(UNMIX, Shift.None, state, next);
        state.set(next);
      }
      for (let key = FIRST + words; key < last; key += words) {
        transform(forEncryption ? ROUND : INVERSE_ROUND, shift, state, next);
        xorKey(next, state, schedule, key);
      }
      transform(forEncryption ? ROUND : UNSUBSTITUTE, shift, state, next);
      addKey(next, schedule, last);
      for (let i = 0; i < words; i++) view.setInt32(at + 4 * i, next[i], true);
    }
    state.fill(0);
    next.fill(0);
  };
}

/** The commonest case, with the state in variables. ShiftRows swaps the high words. */
function encrypt128(schedule: Int32Array, view: DataView, start: number, end: number): void {
  const entries = tables();
  const last = schedule[LAST_KEY / 4] >> 2;
  for (let at = start; at < end; at += 16) {
    addKey128(view, at, schedule, FIRST);
    let a = view.getInt32(at, true);
    let b = view.getInt32(at + 4, true);
    let c = view.getInt32(at + 8, true);
    let d = view.getInt32(at + 12, true);
    for (let key = FIRST + 4;; key += 4) {
      const a0 = mix(entries, LOW, a) ^ mix(entries, HIGH, d);
      const b0 = mix(entries, HIGH, a) ^ mix(entries, LOW, d);
      d = mix(entries, HIGH, c) ^ mix(entries, LOW, b);
      c = mix(entries, LOW, c) ^ mix(entries, HIGH, b);
      a = a0;
      b = b0;
      if (key === last) break;
      a ^= schedule[key];
      b ^= schedule[key + 1];
      c ^= schedule[key + 2];
      d ^= schedule[key + 3];
    }
    view.setInt32(at, a, true);
    view.setInt32(at + 4, b, true);
    view.setInt32(at + 8, c, true);
    view.setInt32(at + 12, d, true);
    addKey128(view, at, schedule, last);
  }
}

function addKey128(view: DataView, start: number, schedule: Int32Array, first: number): void {
  for (let at = start, key = first; at < start + 16; at += 8, key += 2) {
    const low = view.getInt32(at, true);
    const high = view.getInt32(at + 4, true);
    view.setInt32(at, low + schedule[key], true);
    view.setInt32(at + 4, high + schedule[key + 1] + carry(low, schedule[key]), true);
  }
}
