// Keccak-f[1600] (FIPS 202, 3.3) on 32-bit words. Lane x + 5y is two words, the low one first.
//
// A round is written out, because tables of rotations and positions make it much slower.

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

const spareState = lazy(() => new Int32Array(50));

/** Permutes 50 words in place. */
export function keccakF(state: Int32Array): void {
  const constants = roundConstants(), spare = spareState();
  for (let i = 0; i < 48; i += 4) {
    round(state, spare, constants[i], constants[i + 1]);
    round(spare, state, constants[i + 2], constants[i + 3]);
  }
  spare.fill(0);
}

/** One round, from `s` to `t`. In the names, `l` is a low word and `h` a high one. */
// deno-fmt-ignore
function round(s: Int32Array, t: Int32Array, constantLow: number, constantHigh: number): void {
  // θ: the parity of each column, then what each column takes from its two neighbours.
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
  const d0l = p4l ^ (p1l << 1 | p1h >>> 31), d0h = p4h ^ (p1h << 1 | p1l >>> 31);
  const d1l = p0l ^ (p2l << 1 | p2h >>> 31), d1h = p0h ^ (p2h << 1 | p2l >>> 31);
  const d2l = p1l ^ (p3l << 1 | p3h >>> 31), d2h = p1h ^ (p3h << 1 | p3l >>> 31);
  const d3l = p2l ^ (p4l << 1 | p4h >>> 31), d3h = p2h ^ (p4h << 1 | p4l >>> 31);
  const d4l = p3l ^ (p0l << 1 | p0h >>> 31), d4h = p3h ^ (p0h << 1 | p0l >>> 31);

  // A row at a time: the five lanes that π brings there, rotated by ρ, then χ. A rotation by 32 or
  // more swaps `l` and `h` as they are read.
  let l, h, al, ah, bl, bh, cl, ch, dl, dh, el, eh;
  al = s[0] ^ d0l, ah = s[1] ^ d0h;
  h = s[12] ^ d1l, l = s[13] ^ d1h, bl = l << 12 | h >>> 20, bh = h << 12 | l >>> 20;
  h = s[24] ^ d2l, l = s[25] ^ d2h, cl = l << 11 | h >>> 21, ch = h << 11 | l >>> 21;
  l = s[36] ^ d3l, h = s[37] ^ d3h, dl = l << 21 | h >>> 11, dh = h << 21 | l >>> 11;
  l = s[48] ^ d4l, h = s[49] ^ d4h, el = l << 14 | h >>> 18, eh = h << 14 | l >>> 18;
  t[0] = al ^ cl & ~bl ^ constantLow, t[1] = ah ^ ch & ~bh ^ constantHigh;
  t[2] = bl ^ dl & ~cl, t[3] = bh ^ dh & ~ch;
  t[4] = cl ^ el & ~dl, t[5] = ch ^ eh & ~dh;
  t[6] = dl ^ al & ~el, t[7] = dh ^ ah & ~eh;
  t[8] = el ^ bl & ~al, t[9] = eh ^ bh & ~ah;

  l = s[6] ^ d3l, h = s[7] ^ d3h, al = l << 28 | h >>> 4, ah = h << 28 | l >>> 4;
  l = s[18] ^ d4l, h = s[19] ^ d4h, bl = l << 20 | h >>> 12, bh = h << 20 | l >>> 12;
  l = s[20] ^ d0l, h = s[21] ^ d0h, cl = l << 3 | h >>> 29, ch = h << 3 | l >>> 29;
  h = s[32] ^ d1l, l = s[33] ^ d1h, dl = l << 13 | h >>> 19, dh = h << 13 | l >>> 19;
  h = s[44] ^ d2l, l = s[45] ^ d2h, el = l << 29 | h >>> 3, eh = h << 29 | l >>> 3;
  t[10] = al ^ cl & ~bl, t[11] = ah ^ ch & ~bh;
  t[12] = bl ^ dl & ~cl, t[13] = bh ^ dh & ~ch;
  t[14] = cl ^ el & ~dl, t[15] = ch ^ eh & ~dh;
  t[16] = dl ^ al & ~el, t[17] = dh ^ ah & ~eh;
  t[18] = el ^ bl & ~al, t[19] = eh ^ bh & ~ah;

  l = s[2] ^ d1l, h = s[3] ^ d1h, al = l << 1 | h >>> 31, ah = h << 1 | l >>> 31;
  l = s[14] ^ d2l, h = s[15] ^ d2h, bl = l << 6 | h >>> 26, bh = h << 6 | l >>> 26;
  l = s[26] ^ d3l, h = s[27] ^ d3h, cl = l << 25 | h >>> 7, ch = h << 25 | l >>> 7;
  l = s[38] ^ d4l, h = s[39] ^ d4h, dl = l << 8 | h >>> 24, dh = h << 8 | l >>> 24;
  l = s[40] ^ d0l, h = s[41] ^ d0h, el = l << 18 | h >>> 14, eh = h << 18 | l >>> 14;
  t[20] = al ^ cl & ~bl, t[21] = ah ^ ch & ~bh;
  t[22] = bl ^ dl & ~cl, t[23] = bh ^ dh & ~ch;
  t[24] = cl ^ el & ~dl, t[25] = ch ^ eh & ~dh;
  t[26] = dl ^ al & ~el, t[27] = dh ^ ah & ~eh;
  t[28] = el ^ bl & ~al, t[29] = eh ^ bh & ~ah;

  l = s[8] ^ d4l, h = s[9] ^ d4h, al = l << 27 | h >>> 5, ah = h << 27 | l >>> 5;
  h = s[10] ^ d0l, l = s[11] ^ d0h, bl = l << 4 | h >>> 28, bh = h << 4 | l >>> 28;
  l = s[22] ^ d1l, h = s[23] ^ d1h, cl = l << 10 | h >>> 22, ch = h << 10 | l >>> 22;
  l = s[34] ^ d2l, h = s[35] ^ d2h, dl = l << 15 | h >>> 17, dh = h << 15 | l >>> 17;
  h = s[46] ^ d3l, l = s[47] ^ d3h, el = l << 24 | h >>> 8, eh = h << 24 | l >>> 8;
  t[30] = al ^ cl & ~bl, t[31] = ah ^ ch & ~bh;
  t[32] = bl ^ dl & ~cl, t[33] = bh ^ dh & ~ch;
  t[34] = cl ^ el & ~dl, t[35] = ch ^ eh & ~dh;
  t[36] = dl ^ al & ~el, t[37] = dh ^ ah & ~eh;
  t[38] = el ^ bl & ~al, t[39] = eh ^ bh & ~ah;

  h = s[4] ^ d2l, l = s[5] ^ d2h, al = l << 30 | h >>> 2, ah = h << 30 | l >>> 2;
  h = s[16] ^ d3l, l = s[17] ^ d3h, bl = l << 23 | h >>> 9, bh = h << 23 | l >>> 9;
  h = s[28] ^ d4l, l = s[29] ^ d4h, cl = l << 7 | h >>> 25, ch = h << 7 | l >>> 25;
  h = s[30] ^ d0l, l = s[31] ^ d0h, dl = l << 9 | h >>> 23, dh = h << 9 | l >>> 23;
  l = s[42] ^ d1l, h = s[43] ^ d1h, el = l << 2 | h >>> 30, eh = h << 2 | l >>> 30;
  t[40] = al ^ cl & ~bl, t[41] = ah ^ ch & ~bh;
  t[42] = bl ^ dl & ~cl, t[43] = bh ^ dh & ~ch;
  t[44] = cl ^ el & ~dl, t[45] = ch ^ eh & ~dh;
  t[46] = dl ^ al & ~el, t[47] = dh ^ ah & ~eh;
  t[48] = el ^ bl & ~al, t[49] = eh ^ bh & ~ah;
}
