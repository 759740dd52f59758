// IDEA, from Lai, "On the Design and Security of Block Ciphers" (1992).

import { copyInto } from "@merlon/core/internal";

/** Where the four subkeys of the output transformation start, after six for each of eight rounds. */
const LAST = 48;

/** Multiplies 16-bit words modulo 2¹⁶ + 1, with 0 standing for 2¹⁶. */
function multiply(x: number, y: number): number {
  const product = Math.imul(x, y);
  if (product === 0) return (1 - x - y) & 0xffff;
  // 2¹⁶ is −1, so the high half counts against the low one.
  const difference = (product & 0xffff) - (product >>> 16);
  return (difference + (difference >>> 31)) & 0xffff;
}

/** The inverse under {@linkcode multiply}: the power 2¹⁶ − 1, by Fermat's little theorem. */
function invert(x: number): number {
  let power = x;
  for (let i = 1; i < 16; i++) power = multiply(multiply(power, power), x);
  return power;
}

/** Cuts the key into eight words, rotates it left by 25 bits, and so on. */
function encryptionKeys(key: Uint8Array): Int32Array {
  const bytes = new Uint8Array(16);
  const length = Math.min(key.length, 16);
  copyInto(key, 0, bytes, 16 - length, length);
  const subkeys = new Int32Array(LAST + 4).map((_, i) => {
    const bit = 25 * (i >> 3) + 16 * (i & 7);
    const at = bit >> 3;
    const window = (bytes[at & 15] << 16) | (bytes[(at + 1) & 15] << 8) | bytes[(at + 2) & 15];
    return (window >>> (8 - (bit & 7))) & 0xffff;
  });
  bytes.fill(0);
  return subkeys;
}

/** The 52 subkeys in the order of use. Decryption takes the inverses, from the last round back. */
export function expandKey(key: Uint8Array, forEncryption: boolean): Int32Array {
  const forward = encryptionKeys(key);
  if (forEncryption) return forward;
  const inverse = new Int32Array(forward.length);
  for (let to = 0, from = LAST; to <= LAST; to += 6, from -= 6) {
    // The middle words cross between rounds, but not before the first or after the last.
    const crossed = to === 0 || to === LAST ? 0 : 1;
    inverse[to] = invert(forward[from]);
    inverse[to + 1] = -forward[from + 1 + crossed] & 0xffff;
    inverse[to + 2] = -forward[from + 2 - crossed] & 0xffff;
    inverse[to + 3] = invert(forward[from + 3]);
    if (to === LAST) break;
    inverse[to + 4] = forward[from - 2];
    inverse[to + 5] = forward[from - 1];
  }
  forward.fill(0);
  return inverse;
}

/** Enciphers or deciphers blocks in place: the schedule sets the direction. */
export function crypt(schedule: Int32Array, view: DataView, start: number, end: number): void {
  for (let at = start; at < end; at += 8) {
    let a = view.getUint16(at);
    let b = view.getUint16(at + 2);
    let c = view.getUint16(at + 4);
    let d = view.getUint16(at + 6);
    for (let i = 0; i < LAST; i += 6) {
      a = multiply(a, schedule[i]);
      d = multiply(d, schedule[i + 3]);
      const keyedB = (b + schedule[i + 1]) & 0xffff;
      const keyedC = (c + schedule[i + 2]) & 0xffff;
      const s = multiply(a ^ keyedC, schedule[i + 4]);
      const t = multiply(((keyedB ^ d) + s) & 0xffff, schedule[i + 5]);
      const u = (s + t) & 0xffff;
      a ^= t;
      b = keyedC ^ t;
      c = keyedB ^ u;
      d ^= u;
    }
    view.setUint16(at, multiply(a, schedule[LAST]));
    view.setUint16(at + 2, c + schedule[LAST + 1]);
    view.setUint16(at + 4, b + schedule[LAST + 2]);
    view.setUint16(at + 6, multiply(d, schedule[LAST + 3]));
  }
}
