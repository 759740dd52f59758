// Tiger's compression function, from Anderson and Biham, "Tiger: A Fast New Hash Function" (1996).
// Each 64-bit word is two entries of an Int32Array, the low half first.

import { dataView, lazy, utf8 } from "@merlon/core/internal";

/** The words a, b and c before any block. */
// deno-fmt-ignore
export const INITIAL: readonly number[] = [
  0x89abcdef, 0x01234567, 0x76543210, 0xfedcba98, 0xc3b2e187, 0xf096a5b4,
];

/** The block's words x0 to x7, then the registers a, b and c. */
const work = /* @__PURE__ */ new Int32Array(22);
const A = 16;
const B = 18;
const C = 20;

function add(words: Int32Array, at: number, low: number, high: number): void {
  const old = words[at];
  const sum = (old + low) | 0;
  words[at] = sum;
  words[at + 1] += high + (((old & low) | ((old | low) & ~sum)) >>> 31);
}

function subtract(words: Int32Array, at: number, low: number, high: number): void {
  const old = words[at];
  const difference = (old - low) | 0;
  words[at] = difference;
  words[at + 1] -= high + (((~old & low) | (~(old ^ low) & difference)) >>> 31);
}

function round(
  boxes: Int32Array,
  a: number,
  b: number,
  c: number,
  x: number,
  factor: number,
): void {
  const low = work[c] ^= work[x];
  const high = work[c + 1] ^= work[x + 1];
  // The even bytes of c go through boxes 1 to 4, and the odd ones through boxes 4 to 1.
  let i = (low << 1) & 510;
  let j = 512 + ((low >>> 15) & 510);
  let k = 1024 + ((high << 1) & 510);
  let l = 1536 + ((high >>> 15) & 510);
  subtract(
    work,
    a,
    boxes[i] ^ boxes[j] ^ boxes[k] ^ boxes[l],
    boxes[i + 1] ^ boxes[j + 1] ^ boxes[k + 1] ^ boxes[l + 1],
  );
  i = 1536 + ((low >>> 7) & 510), j = 1024 + ((low >>> 23) & 510);
  k = 512 + ((high >>> 7) & 510), l = (high >>> 23) & 510;
  add(
    work,
    b,
    boxes[i] ^ boxes[j] ^ boxes[k] ^ boxes[l],
    boxes[i + 1] ^ boxes[j + 1] ^ boxes[k + 1] ^ boxes[l + 1],
  );
  const carry = ((work[b] >>> 16) * factor + (((work[b] & 0xffff) * factor) >>> 16)) >>> 16;
  work[b] = Math.imul(work[b], factor);
  work[b + 1] = Math.imul(work[b + 1], factor) + carry;
}

function pass(boxes: Int32Array, a: number, b: number, c: number, factor: number): void {
  for (let x = 0; x < 16; x += 2) {
    round(boxes, a, b, c, x, factor);
    const first = a;
    a = b, b = c, c = first;
  }
}

/** The paper's sixteen steps. They subtract, XOR and add in turn, each with the word before. */
function keySchedule(): void {
  subtract(work, 0, work[14] ^ 0xa5a5a5a5, work[15] ^ 0xa5a5a5a5);
  for (let step = 1; step < 15; step += 3) {
    const x = (2 * step) & 15;
    const y = (x + 2) & 15;
    const z = (x + 4) & 15;
    work[x] ^= work[(x + 14) & 15], work[x + 1] ^= work[(x + 15) & 15];
    add(work, y, work[x], work[x + 1]);
    let low = 0x89abcdef;
    let high = 0x01234567;
    if (step < 13) {
      // The complement of x, shifted left by 19 and right by 23 in turn.
      const notLow = ~work[x];
      const notHigh = ~work[x + 1];
      const left = step & 1;
      low = left ? notLow << 19 : (notLow >>> 23) | (notHigh << 9);
      high = left ? (notHigh << 19) | (notLow >>> 13) : notHigh >>> 23;
    }
    subtract(work, z, work[y] ^ low, work[y + 1] ^ high);
  }
}

function compressWith(boxes: Int32Array, state: Int32Array, input: DataView, at: number): void {
  for (let i = 0; i < 16; i++) work[i] = input.getInt32(at + 4 * i, true);
  for (let i = 0; i < 6; i++) work[A + i] = state[i];
  pass(boxes, A, B, C, 5);
  keySchedule();
  pass(boxes, C, A, B, 7);
  keySchedule();
  pass(boxes, B, C, A, 9);
  subtract(work, B, state[2], state[3]);
  add(work, C, state[4], state[5]);
  state[0] ^= work[A], state[1] ^= work[A + 1];
  for (let i = 2; i < 6; i++) state[i] = work[A + i];
}

/**
 * The four S-boxes, made as the designers made them: Tiger itself, over the paper's title, shuffles
 * each byte column of the boxes that it runs on. That is far smaller than their 8 KiB.
 */
const sBoxes = /* @__PURE__ */ lazy(() => {
  const title = dataView(utf8("Tiger - A Fast New Hash Function, by Ross Anderson and Eli Biham"));
  const boxes = new Int32Array(2048).map((_, i) => ((i >> 1) & 0xff) * 0x01010101);
  const state = Int32Array.from(INITIAL);
  for (let step = 0; step < 5 * 1024; step++) {
    if (step % 3 === 0) compressWith(boxes, state, title, 0);
    const box = 512 * (step & 3);
    const entry = box + 2 * ((step >> 2) & 0xff);
    for (let column = 0; column < 8; column++) {
      const half = column >> 2;
      const shift = 8 * (column & 3);
      const other = box + 2 * ((state[2 * (step % 3) + half] >>> shift) & 0xff);
      const change = (boxes[entry + half] ^ boxes[other + half]) & (0xff << shift);
      boxes[entry + half] ^= change;
      boxes[other + half] ^= change;
    }
  }
  return boxes;
});

/** Takes whole 64-byte blocks into the state. */
export function compress(state: Int32Array, blocks: Uint8Array): void {
  const boxes = sBoxes();
  const input = dataView(blocks);
  for (let at = 0; at < blocks.length; at += 64) compressWith(boxes, state, input, at);
  work.fill(0);
}
