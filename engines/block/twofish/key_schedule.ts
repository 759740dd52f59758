// The key schedule of Schneier et al., "Twofish: A 128-Bit Block Cipher" (1998).

import { lazy, rotl32 } from "@merlon/core/internal";
import { BOXES } from "./layout.ts";

/** The 4-bit boxes t₀ … t₃ of q₀ and of q₁. */
const NIBBLE_BOXES = [
  ["817d6f320b59eca4", "ecb81235f4a6709d", "ba5e6d90c8f32471", "d7f4126e9b3085ca"],
  ["28bdf76e31940ac5", "1e2b4c376da5f908", "4c75169a0ed82b3f", "b951c3de647f208a"],
];
/** The columns of the MDS matrix and of the RS matrix, top row in the low byte. */
const MDS = [0xefef5b01, 0x015befef, 0xef01ef5b, 0x5bef015b];
// deno-fmt-ignore
const RS = [
  0xa402a401, 0x55a156a4, 0x87fc8255, 0x5ac1f387, 0x58471e5a, 0xdbaec658, 0x9e3d68db, 0x0319e59e,
];
/** The low terms of their field polynomials. */
const MDS_FIELD = 0x69;
const RS_FIELD = 0x4d;
/** For each byte of the function h, whether q₀ or q₁ comes before the XOR with L₀ … L₃. */
const Q_BEFORE = [[0, 0, 1, 1], [0, 1, 1, 0], [1, 0, 0, 0], [1, 1, 0, 1]];
/** For each byte of h, which of them comes last. */
const Q_LAST = [1, 0, 1, 0];

/** Multiplies each of the four bytes of `column` by `factor`, in GF(2⁸). */
function scale(column: number, factor: number, field: number): number {
  let product = 0;
  for (let bit = 0; bit < 8; bit++) {
    product ^= column & -((factor >> bit) & 1);
    column = ((column & 0x7f7f7f7f) << 1) ^ Math.imul((column >>> 7) & 0x01010101, field);
  }
  return product;
}

function permute(boxes: readonly string[], x: number): number {
  let a = x >> 4;
  let b = x & 15;
  for (let i = 0; i < 4; i += 2) {
    const mixed = (a ^ (b >> 1) ^ (b << 3) ^ (a << 3)) & 15;
    a = parseInt(boxes[i][a ^ b], 16);
    b = parseInt(boxes[i + 1][mixed], 16);
  }
  return (b << 4) | a;
}

/** q₀ then q₁; and, for each byte of h, its last q times its column of the MDS matrix. */
const tables = /* @__PURE__ */ lazy(() => {
  const q = new Uint8Array(512).map((_, i) => permute(NIBBLE_BOXES[i >> 8], i & 255));
  const last = new Int32Array(1024).map((_, i) =>
    scale(MDS[i >> 8], q[256 * Q_LAST[i >> 8] + (i & 255)], MDS_FIELD)
  );
  return { q, last };
});

/** What byte `lane` of h's input adds to its output, when that byte is `x`. */
function hPart(lane: number, x: number, list: Int32Array): number {
  const { q, last } = tables();
  const order = Q_BEFORE[lane];
  for (let i = list.length - 1; i >= 0; i--) {
    x = q[256 * order[i] + x] ^ ((list[i] >>> 8 * lane) & 255);
  }
  return last[256 * lane + x];
}

/** h, on a word whose four bytes are all `x`. */
function h(x: number, list: Int32Array): number {
  return hPart(0, x, list) ^ hPart(1, x, list) ^ hPart(2, x, list) ^ hPart(3, x, list);
}

/** The schedule of `layout.ts`. Both directions use the same one. */
export function expandKey(key: Uint8Array): Int32Array {
  const k = key.length / 8;
  const even = new Int32Array(k);
  const odd = new Int32Array(k);
  const boxKeys = new Int32Array(k);
  key.forEach((byte, i) => {
    (i & 4 ? odd : even)[i >> 3] |= byte << 8 * (i & 3);
    boxKeys[k - 1 - (i >> 3)] ^= scale(RS[i & 7], byte, RS_FIELD);
  });
  const schedule = new Int32Array(BOXES + 1024);
  for (let i = 0; i < BOXES; i += 2) {
    const a = h(i, even);
    const b = rotl32(h(i + 1, odd), 8);
    schedule[i] = a + b;
    schedule[i + 1] = rotl32(a + 2 * b, 9);
  }
  for (let i = 0; i < 1024; i++) schedule[BOXES + i] = hPart(i >> 8, i & 255, boxKeys);
  for (const list of [even, odd, boxKeys]) list.fill(0);
  return schedule;
}
