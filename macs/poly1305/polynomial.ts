// The polynomial of RFC 8439, 2.5, in six limbs of 22 bits. Every sum of products stays below 2⁵³,
// where floating-point arithmetic is exact and takes the same time for all values.

import type { Kernel } from "@merlon/core/internal";
import { BLOCK_SIZE, H, R, WINDOW, WINDOW_SIZE } from "./layout.ts";

/** What the kernel and its `js` twin do, in the memory of `layout.ts`. */
export interface Routines {
  /** Sets h to (h + block + topBit · 2¹²⁸) · r, for each block in `length` bytes of the window. */
  absorb(length: number, topBit: number): void;
}

const MASK = 2 ** 22 - 1;
/** The last limb starts at bit 110, so it has two bits fewer up to 2¹³⁰: 5, modulo the prime. */
const TOP_MASK = MASK >> 2;

/** Limb `i` of the 128-bit number at `at`. */
function limb(view: DataView, at: number, i: number): number {
  if (i === 5) return view.getInt32(at + 12, true) >>> 14;
  return (view.getInt32(at + (22 * i >> 3), true) >>> (22 * i & 7)) & MASK;
}

/** What a sum carries into the next limb. It multiplies, because a division's time can vary. */
function carry(sum: number): number {
  return Math.floor(sum * 2 ** -22);
}

function absorb(view: DataView, length: number, topBit: number): void {
  const r0 = limb(view, R, 0);
  const r1 = limb(view, R, 1);
  const r2 = limb(view, R, 2);
  const r3 = limb(view, R, 3);
  const r4 = limb(view, R, 4);
  const r5 = limb(view, R, 5);
  // A product at 2¹³² or above folds back as 20 times itself.
  const s1 = 20 * r1;
  const s2 = 20 * r2;
  const s3 = 20 * r3;
  const s4 = 20 * r4;
  const s5 = 20 * r5;
  let h0 = limb(view, H, 0);
  let h1 = limb(view, H, 1);
  let h2 = limb(view, H, 2);
  let h3 = limb(view, H, 3);
  let h4 = limb(view, H, 4);
  let h5 = limb(view, H, 5) | view.getInt32(H + 16, true) << 18;
  for (let at = WINDOW; at < WINDOW + length; at += BLOCK_SIZE) {
    h0 += limb(view, at, 0);
    h1 += limb(view, at, 1);
    h2 += limb(view, at, 2);
    h3 += limb(view, at, 3);
    h4 += limb(view, at, 4);
    h5 += limb(view, at, 5) | topBit << 18;
    // The carries go round from limb 4, so that the last one lands in the top limb, which has room.
    const d4 = h0 * r4 + h1 * r3 + h2 * r2 + h3 * r1 + h4 * r0 + h5 * s5;
    const c4 = carry(d4);
    const d5 = h0 * r5 + h1 * r4 + h2 * r3 + h3 * r2 + h4 * r1 + h5 * r0 + c4;
    const c5 = carry(4 * d5);
    const d0 = h0 * r0 + h1 * s5 + h2 * s4 + h3 * s3 + h4 * s2 + h5 * s1 + 5 * c5;
    const d1 = h0 * r1 + h1 * r0 + h2 * s5 + h3 * s4 + h4 * s3 + h5 * s2 + carry(d0);
    const d2 = h0 * r2 + h1 * r1 + h2 * r0 + h3 * s5 + h4 * s4 + h5 * s3 + carry(d1);
    const d3 = h0 * r3 + h1 * r2 + h2 * r1 + h3 * r0 + h4 * s5 + h5 * s4 + carry(d2);
    const e4 = (d4 & MASK) + carry(d3);
    h0 = d0 & MASK;
    h1 = d1 & MASK;
    h2 = d2 & MASK;
    h3 = d3 & MASK;
    h4 = e4 & MASK;
    h5 = (d5 & TOP_MASK) + carry(e4);
  }
  view.setInt32(H, h0 | h1 << 22, true);
  view.setInt32(H + 4, h1 >> 10 | h2 << 12, true);
  view.setInt32(H + 8, h2 >> 20 | h3 << 2 | h4 << 24, true);
  view.setInt32(H + 12, h4 >> 8 | h5 << 14, true);
  view.setInt32(H + 16, h5 >> 18, true);
}

/** Makes the `js` twin of the kernel. */
export function jsKernel(): Kernel<Routines> {
  const memory = new Uint8Array(WINDOW + WINDOW_SIZE);
  const view = new DataView(memory.buffer);
  return { memory, exports: { absorb: (length, topBit) => absorb(view, length, topBit) } };
}
