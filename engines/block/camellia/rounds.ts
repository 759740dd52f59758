// The data randomising part of RFC 3713, 2.3. Each 64-bit value is a high and a low word.

import { rotl32, rotr32 } from "@merlon/core/internal";
import { highShares, tables } from "./tables.ts";

/** Enciphers or deciphers blocks in place, as the order of the subkeys decides. */
export function rounds(schedule: Int32Array, view: DataView, start: number, end: number): void {
  const shares = tables();
  const last = schedule[0];
  for (let at = start; at < end; at += 16) {
    let a = view.getInt32(at) ^ schedule[3];
    let b = view.getInt32(at + 4) ^ schedule[2];
    let c = view.getInt32(at + 8) ^ schedule[5];
    let d = view.getInt32(at + 12) ^ schedule[4];
    for (let k = 6, step = 1; k < last; k += 4, step++) {
      if (step % 4 === 0) {
        // FL and its inverse (2.4.2), after every six rounds.
        b ^= rotl32(a & schedule[k + 1], 1);
        a ^= b | schedule[k];
        c ^= d | schedule[k + 2];
        d ^= rotl32(c & schedule[k + 3], 1);
        continue;
      }
      // The low word of F is its high word, XOR the rotated shares of t1 … t4.
      const t = highShares(shares, 0, a ^ schedule[k + 1]);
      const u = highShares(shares, 4, b ^ schedule[k]) ^ t;
      c ^= u;
      d ^= u ^ rotr32(t, 8);
      const v = highShares(shares, 0, c ^ schedule[k + 3]);
      const w = highShares(shares, 4, d ^ schedule[k + 2]) ^ v;
      a ^= w;
      b ^= w ^ rotr32(v, 8);
    }
    view.setInt32(at, c ^ schedule[last + 1]);
    view.setInt32(at + 4, d ^ schedule[last]);
    view.setInt32(at + 8, a ^ schedule[last + 3]);
    view.setInt32(at + 12, b ^ schedule[last + 2]);
  }
}
