// CAST-256, from RFC 2612.

import { f1, f2, f3, roundBoxes } from "@merlon/cast5/internal";

/** The words of a schedule: a masking key and a rotation key for each step of 12 quad-rounds. */
const WORDS = 96;
/** The functions of the eight steps of an octave. */
const OCTAVE = [f1, f2, f3, f1, f2, f3, f1, f2];

/** The keys of the quad-rounds (2.4), in reverse order for decryption. */
export function expandKey(key: Uint8Array, forEncryption: boolean): Int32Array {
  const boxes = roundBoxes();
  const kappa = new Int32Array(8);
  const schedule = new Int32Array(WORDS);
  for (let i = 0; i < Math.min(key.length, 32); i++) kappa[i >> 2] |= key[i] << (24 - 8 * (i & 3));
  // Tm starts at 2³⁰ · √2 and steps by 2³⁰ · √3. Tr starts at 19 and steps by 17.
  let mask = 0x5a827999;
  let rotation = 19;
  for (let quad = 0; quad < WORDS; quad += 8) {
    for (let step = 0; step < 16; step++) {
      kappa[(6 - step) & 7] ^= OCTAVE[step & 7](boxes, kappa[(7 - step) & 7], mask, rotation);
      mask = (mask + 0x6ed9eba1) | 0;
      rotation = (rotation + 17) & 31;
    }
    const at = forEncryption ? quad : WORDS - 8 - quad;
    for (let i = 0; i < 8; i += 2) {
      schedule[at + i] = kappa[7 - i];
      schedule[at + i + 1] = kappa[i] & 31;
    }
  }
  kappa.fill(0);
  return schedule;
}

/** Enciphers or deciphers blocks in place: the schedule sets the direction. */
export function crypt(schedule: Int32Array, view: DataView, start: number, end: number): void {
  const boxes = roundBoxes();
  for (let at = start; at < end; at += 16) {
    let a = view.getInt32(at);
    let b = view.getInt32(at + 4);
    let c = view.getInt32(at + 8);
    let d = view.getInt32(at + 12);
    for (let i = 0; i < WORDS / 2; i += 8) {
      c ^= f1(boxes, d, schedule[i], schedule[i + 1]);
      b ^= f2(boxes, c, schedule[i + 2], schedule[i + 3]);
      a ^= f3(boxes, b, schedule[i + 4], schedule[i + 5]);
      d ^= f1(boxes, a, schedule[i + 6], schedule[i + 7]);
    }
    for (let i = WORDS / 2; i < WORDS; i += 8) {
      d ^= f1(boxes, a, schedule[i + 6], schedule[i + 7]);
      a ^= f3(boxes, b, schedule[i + 4], schedule[i + 5]);
      b ^= f2(boxes, c, schedule[i + 2], schedule[i + 3]);
      c ^= f1(boxes, d, schedule[i], schedule[i + 1]);
    }
    view.setInt32(at, a);
    view.setInt32(at + 4, b);
    view.setInt32(at + 8, c);
    view.setInt32(at + 12, d);
  }
}
