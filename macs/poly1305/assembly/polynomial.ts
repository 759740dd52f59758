// Poly1305 in base 2³². Clamping leaves each word of r below 2²⁸, so that a column of products fits
// in 64 bits even though the sums that go into it are not carried. It also makes r1 … r3 multiples
// of 4, so that a product at 2¹²⁸ or above folds back as 5/4 of it.

import { BLOCK_SIZE, H, R } from "../layout.ts";

const LOW: u64 = 0xffffffff;

function word(at: i32): u64 {
  return u64(load<u32>(at));
}

/** Takes the blocks from `start` up to `end` into the state at `state`, laid out as at address 0. */
export function absorbBlocks(state: i32, start: i32, end: i32, topBit: u32): void {
  const r0 = word(state + R);
  const r1 = word(state + R + 4);
  const r2 = word(state + R + 8);
  const r3 = word(state + R + 12);
  const s1 = r1 + (r1 >> 2);
  const s2 = r2 + (r2 >> 2);
  const s3 = r3 + (r3 >> 2);
  let h0 = word(state + H);
  let h1 = word(state + H + 4);
  let h2 = word(state + H + 8);
  let h3 = word(state + H + 12);
  let h4 = word(state + H + 16);
  for (let at = start; at < end; at += BLOCK_SIZE) {
    h0 += word(at);
    h1 += word(at + 4);
    h2 += word(at + 8);
    h3 += word(at + 12);
    h4 += topBit;
    const d0 = h1 * s3 + h2 * s2 + h3 * s1 + h0 * r0;
    const d1 = h1 * r0 + h2 * s3 + h3 * s2 + h4 * s1 + h0 * r1 + (d0 >> 32);
    const d2 = h1 * r1 + h2 * r0 + h3 * s3 + h4 * s2 + h0 * r2 + (d1 >> 32);
    const d3 = h1 * r2 + h2 * r1 + h3 * r0 + h4 * s3 + h0 * r3 + (d2 >> 32);
    const d4 = h4 * r0 + (d3 >> 32);
    h0 = (d0 & LOW) + (d4 >> 2) * 5;
    h1 = d1 & LOW;
    h2 = d2 & LOW;
    h3 = d3 & LOW;
    h4 = d4 & 3;
  }
  store<u32>(state + H, u32(h0));
  store<u32>(state + H + 4, u32(h1 += h0 >> 32));
  store<u32>(state + H + 8, u32(h2 += h1 >> 32));
  store<u32>(state + H + 12, u32(h3 += h2 >> 32));
  store<u32>(state + H + 16, u32(h4 + (h3 >> 32)));
}
