// Keccak-f[1600] (FIPS 202) on 32-bit words. Lane x + 5y is two words, the low one first.
//
// A round is written out, and works in two constant arrays, so that the compiler knows every
// address and shift and needs no bounds check.

import { lazy } from "@merlon/core/internal";

/** The shift register of algorithm 5 gives bits 0, 1, 3, 7, 15, 31 and 63 of each constant. */
const roundConstants = lazy(() => {
  const words = new Int32Array(48);
  for (let round = 0, register = 1; round < 24; round++) {
    for (let bit = 0; bit < 64; bit = 2 * bit + 1) {
      words[2 * round + (bit >> 5)] |= (register & 1) << bit;
      register = (register << 1) ^ (register >> 7) * 0x171;
    }
  }
  return words;
});

/** The state, and its lanes between π and χ. */
const s = /* @__PURE__ */ new Int32Array(50);
const t = /* @__PURE__ */ new Int32Array(50);

/** The state that {@linkcode keccakF} permutes. */
export const words: Int32Array = s;

/** Wipes the state and all that is left of its past. */
export function wipeWords(): void {
  s.fill(0);
  t.fill(0);
}

/** Permutes {@linkcode words}. */
export function keccakF(): void {
  const constants = roundConstants();
  for (let i = 0; i < 48; i += 2) {
    thetaRhoPi();
    chi();
    s[0] ^= constants[i];
    s[1] ^= constants[i + 1];
  }
}

/** From `s` to `t`. In the names, `l` is a low word and `h` a high one. */
// deno-fmt-ignore
function thetaRhoPi(): void {
  const p0l = s[0] ^ s[10] ^ s[20] ^ s[30] ^ s[40];
  const p0h = s[1] ^ s[11] ^ s[21] ^ s[31] ^ s[41];
  const p1l = s[2] ^ s[12] ^ s[22] ^ s[32] ^ s[42];
  const p1h = s[3] ^ s[13] ^ s[23] ^ s[33] ^ s[43];
  const p2l = s[4] ^ s[14] ^ s[24] ^ s[34] ^ s[44];
  const p2h = s[5] ^ s[15] ^ s[25] ^ s[35] ^ s[45];
  const p3l = s[6] ^ s[16] ^ s[26] ^ s[36] ^ s[46];
  const p3h = s[7] ^ s[17] ^ s[27] ^ s[37] ^ s[47];
  const p4l = s[8] ^ s[18] ^ s[28] ^ s[38] ^ s[48];
  const p4h = s[9] ^ s[19] ^ s[29] ^ s[39] ^ s[49];

  // A column at a time: d is what θ adds to it from the parities of its neighbours. A rotation by
  // 32 or more swaps `l` and `h` as they are read.
  let dl;
let dh;
let l;
let h;
  dl = p4l ^ (p1l << 1 | p1h >>> 31), dh = p4h ^ (p1h << 1 | p1l >>> 31);
  t[0] = s[0] ^ dl, t[1] = s[1] ^ dh;
  h = s[10] ^ dl, l = s[11] ^ dh, t[32] = l << 4 | h >>> 28, t[33] = h << 4 | l >>> 28;
  l = s[20] ^ dl, h = s[21] ^ dh, t[14] = l << 3 | h >>> 29, t[15] = h << 3 | l >>> 29;
  h = s[30] ^ dl, l = s[31] ^ dh, t[46] = l << 9 | h >>> 23, t[47] = h << 9 | l >>> 23;
  l = s[40] ^ dl, h = s[41] ^ dh, t[28] = l << 18 | h >>> 14, t[29] = h << 18 | l >>> 14;

  dl = p0l ^ (p2l << 1 | p2h >>> 31), dh = p0h ^ (p2h << 1 | p2l >>> 31);
  l = s[2] ^ dl, h = s[3] ^ dh, t[20] = l << 1 | h >>> 31, t[21] = h << 1 | l >>> 31;
  h = s[12] ^ dl, l = s[13] ^ dh, t[2] = l << 12 | h >>> 20, t[3] = h << 12 | l >>> 20;
  l = s[22] ^ dl, h = s[23] ^ dh, t[34] = l << 10 | h >>> 22, t[35] = h << 10 | l >>> 22;
  h = s[32] ^ dl, l = s[33] ^ dh, t[16] = l << 13 | h >>> 19, t[17] = h << 13 | l >>> 19;
  l = s[42] ^ dl, h = s[43] ^ dh, t[48] = l << 2 | h >>> 30, t[49] = h << 2 | l >>> 30;

  dl = p1l ^ (p3l << 1 | p3h >>> 31), dh = p1h ^ (p3h << 1 | p3l >>> 31);
  h = s[4] ^ dl, l = s[5] ^ dh, t[40] = l << 30 | h >>> 2, t[41] = h << 30 | l >>> 2;
  l = s[14] ^ dl, h = s[15] ^ dh, t[22] = l << 6 | h >>> 26, t[23] = h << 6 | l >>> 26;
  h = s[24] ^ dl, l = s[25] ^ dh, t[4] = l << 11 | h >>> 21, t[5] = h << 11 | l >>> 21;
  l = s[34] ^ dl, h = s[35] ^ dh, t[36] = l << 15 | h >>> 17, t[37] = h << 15 | l >>> 17;
  h = s[44] ^ dl, l = s[45] ^ dh, t[18] = l << 29 | h >>> 3, t[19] = h << 29 | l >>> 3;

  dl = p2l ^ (p4l << 1 | p4h >>> 31), dh = p2h ^ (p4h << 1 | p4l >>> 31);
  l = s[6] ^ dl, h = s[7] ^ dh, t[10] = l << 28 | h >>> 4, t[11] = h << 28 | l >>> 4;
  h = s[16] ^ dl, l = s[17] ^ dh, t[42] = l << 23 | h >>> 9, t[43] = h << 23 | l >>> 9;
  l = s[26] ^ dl, h = s[27] ^ dh, t[24] = l << 25 | h >>> 7, t[25] = h << 25 | l >>> 7;
  l = s[36] ^ dl, h = s[37] ^ dh, t[6] = l << 21 | h >>> 11, t[7] = h << 21 | l >>> 11;
  h = s[46] ^ dl, l = s[47] ^ dh, t[38] = l << 24 | h >>> 8, t[39] = h << 24 | l >>> 8;

  dl = p3l ^ (p0l << 1 | p0h >>> 31), dh = p3h ^ (p0h << 1 | p0l >>> 31);
  l = s[8] ^ dl, h = s[9] ^ dh, t[30] = l << 27 | h >>> 5, t[31] = h << 27 | l >>> 5;
  l = s[18] ^ dl, h = s[19] ^ dh, t[12] = l << 20 | h >>> 12, t[13] = h << 20 | l >>> 12;
  h = s[28] ^ dl, l = s[29] ^ dh, t[44] = l << 7 | h >>> 25, t[45] = h << 7 | l >>> 25;
  l = s[38] ^ dl, h = s[39] ^ dh, t[26] = l << 8 | h >>> 24, t[27] = h << 8 | l >>> 24;
  l = s[48] ^ dl, h = s[49] ^ dh, t[8] = l << 14 | h >>> 18, t[9] = h << 14 | l >>> 18;
}

/** From `t` to `s`: the low words of each row, then the high ones. */
// deno-fmt-ignore
function chi(): void {
  let a;
let b;
let c;
let d;
let e;
  a = t[0], b = t[2], c = t[4], d = t[6], e = t[8];
  s[0] = a^c&~b, s[2] = b^d&~c, s[4] = c^e&~d, s[6] = d^a&~e, s[8] = e^b&~a;
  a = t[1], b = t[3], c = t[5], d = t[7], e = t[9];
  s[1] = a^c&~b, s[3] = b^d&~c, s[5] = c^e&~d, s[7] = d^a&~e, s[9] = e^b&~a;
  a = t[10], b = t[12], c = t[14], d = t[16], e = t[18];
  s[10] = a^c&~b, s[12] = b^d&~c, s[14] = c^e&~d, s[16] = d^a&~e, s[18] = e^b&~a;
  a = t[11], b = t[13], c = t[15], d = t[17], e = t[19];
  s[11] = a^c&~b, s[13] = b^d&~c, s[15] = c^e&~d, s[17] = d^a&~e, s[19] = e^b&~a;
  a = t[20], b = t[22], c = t[24], d = t[26], e = t[28];
  s[20] = a^c&~b, s[22] = b^d&~c, s[24] = c^e&~d, s[26] = d^a&~e, s[28] = e^b&~a;
  a = t[21], b = t[23], c = t[25], d = t[27], e = t[29];
  s[21] = a^c&~b, s[23] = b^d&~c, s[25] = c^e&~d, s[27] = d^a&~e, s[29] = e^b&~a;
  a = t[30], b = t[32], c = t[34], d = t[36], e = t[38];
  s[30] = a^c&~b, s[32] = b^d&~c, s[34] = c^e&~d, s[36] = d^a&~e, s[38] = e^b&~a;
  a = t[31], b = t[33], c = t[35], d = t[37], e = t[39];
  s[31] = a^c&~b, s[33] = b^d&~c, s[35] = c^e&~d, s[37] = d^a&~e, s[39] = e^b&~a;
  a = t[40], b = t[42], c = t[44], d = t[46], e = t[48];
  s[40] = a^c&~b, s[42] = b^d&~c, s[44] = c^e&~d, s[46] = d^a&~e, s[48] = e^b&~a;
  a = t[41], b = t[43], c = t[45], d = t[47], e = t[49];
  s[41] = a^c&~b, s[43] = b^d&~c, s[45] = c^e&~d, s[47] = d^a&~e, s[49] = e^b&~a;
}
