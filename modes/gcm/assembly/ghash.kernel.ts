// GHASH by swizzles, which look nibbles up within a register: no address depends on a secret.
//
// Row r of a factor's table gives byte r of the product of the factor and a nibble. Swizzled by a
// block, lane j holds a share of byte r + j of the whole product, so the rows add up by Horner's
// rule. Four blocks, times H⁴ down to H, share the shifts and the reduction.
//
// In GCM's bit order, a byte's top bit has the lowest degree: multiplying by x shifts right.

import { KEY, LANES, STATE, WINDOW } from "../ghash_layout.ts";

/** A row holds, for each power of H, a vector for the high nibbles and one for the low ones. */
const ROW: i32 = 32 * LANES;

function xor(a: v128, b: v128): v128 {
  return v128.xor(a, b);
}

/** `high` moved up by a byte, with the top byte of `low` coming in. */
function byteUp(low: v128, high: v128): v128 {
  return i8x16.shuffle(low, high, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30);
}

/** Reduces `low + x¹²⁸ · high`, where `high` has 15 bytes, by x¹²⁸ = 1 + x + x² + x⁷. */
function reduce(low: v128, high: v128): v128 {
  const within = xor(xor(i8x16.shr_u(high, 1), i8x16.shr_u(high, 2)), i8x16.shr_u(high, 7));
  const carried = xor(xor(i8x16.shl(high, 7), i8x16.shl(high, 6)), i8x16.shl(high, 1));
  return xor(xor(low, high), xor(within, byteUp(i8x16.splat(0), carried)));
}

function timesX(value: v128): v128 {
  const carried = i8x16.shl(value, 7);
  const zero = i8x16.splat(0);
  return reduce(xor(i8x16.shr_u(value, 1), byteUp(zero, carried)), byteUp(carried, zero));
}

function lowNibbles(x: v128): v128 {
  return v128.and(x, i8x16.splat(0x0f));
}

function highNibbles(x: v128): v128 {
  return lowNibbles(i32x4.shr_u(x, 4));
}

function lookUp(table: i32, block: v128): v128 {
  return xor(
    v128.relaxed_swizzle(v128.load(table), highNibbles(block)),
    v128.relaxed_swizzle(v128.load(table + 16), lowNibbles(block)),
  );
}

/** One step of Horner's rule: moves `low` up by a byte, and adds one row's share of four blocks. */
function addRow(row: i32, low: v128, a: v128, b: v128, c: v128, d: v128): v128 {
  const at = KEY + ROW * row;
  const sum = xor(
    xor(inline.always(lookUp(at, a)), inline.always(lookUp(at + 32, b))),
    xor(inline.always(lookUp(at + 64, c)), inline.always(lookUp(at + 96, d))),
  );
  return xor(byteUp(i8x16.splat(0), low), sum);
}

/** a·H⁴ + b·H³ + c·H² + d·H. Unrolled, because a constant address needs no bounds check. */
function multiply(a: v128, b: v128, c: v128, d: v128): v128 {
  let low = i8x16.splat(0);
  let high = low;
  high = byteUp(low = inline.always(addRow(15, low, a, b, c, d)), high);
  high = byteUp(low = inline.always(addRow(14, low, a, b, c, d)), high);
  high = byteUp(low = inline.always(addRow(13, low, a, b, c, d)), high);
  high = byteUp(low = inline.always(addRow(12, low, a, b, c, d)), high);
  high = byteUp(low = inline.always(addRow(11, low, a, b, c, d)), high);
  high = byteUp(low = inline.always(addRow(10, low, a, b, c, d)), high);
  high = byteUp(low = inline.always(addRow(9, low, a, b, c, d)), high);
  high = byteUp(low = inline.always(addRow(8, low, a, b, c, d)), high);
  high = byteUp(low = inline.always(addRow(7, low, a, b, c, d)), high);
  high = byteUp(low = inline.always(addRow(6, low, a, b, c, d)), high);
  high = byteUp(low = inline.always(addRow(5, low, a, b, c, d)), high);
  high = byteUp(low = inline.always(addRow(4, low, a, b, c, d)), high);
  high = byteUp(low = inline.always(addRow(3, low, a, b, c, d)), high);
  high = byteUp(low = inline.always(addRow(2, low, a, b, c, d)), high);
  high = byteUp(low = inline.always(addRow(1, low, a, b, c, d)), high);
  return inline.always(reduce(inline.always(addRow(0, low, a, b, c, d)), high));
}

/** Adds the first `length` bytes of the window, a whole number of blocks, to the state. */
export function hash(length: i32): void {
  v128.store(WINDOW, xor(v128.load(WINDOW), v128.load(STATE)));
  let state = i8x16.splat(0);
  // Leading zeros fill up the first group, and change nothing.
  for (let at: i32 = WINDOW - (-length & 16 * LANES - 1); at < WINDOW + length; at += 16 * LANES) {
    const a = xor(v128.load(at), state);
    const b = v128.load(at, 16);
    state = inline.always(multiply(a, b, v128.load(at, 32), v128.load(at, 48)));
  }
  v128.store(STATE, state);
}

/** Fills the table of the state, as the factor of the blocks in `lane`. */
export function tabulate(lane: i32): void {
  const nibbles = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
  const zero = i8x16.splat(0);
  // For each bit of a nibble, by rising degree, the nibbles that have it.
  const has0 = i8x16.lt_s(i8x16.shl(nibbles, 4), zero);
  const has1 = i8x16.lt_s(i8x16.shl(nibbles, 5), zero);
  const has2 = i8x16.lt_s(i8x16.shl(nibbles, 6), zero);
  const has3 = i8x16.lt_s(i8x16.shl(nibbles, 7), zero);
  let multiple = v128.load(STATE);
  for (let at: i32 = WINDOW; at < WINDOW + 128; at += 16) {
    v128.store(at, multiple);
    multiple = inline.always(timesX(multiple));
  }
  for (let half: i32 = 0; half < 2; half++) {
    for (let row: i32 = 0; row < 16; row++) {
      const at: i32 = 64 * half + row;
      const low = xor(share(at, has0), share(at + 16, has1));
      const high = xor(share(at + 32, has2), share(at + 48, has3));
      v128.store(ROW * row + 32 * lane + 16 * half, xor(low, high), KEY);
    }
  }
  for (let at: i32 = WINDOW; at < WINDOW + 128; at += 16) v128.store(at, zero);
}

/** A byte of the window, in the lanes of `mask`. */
function share(at: i32, mask: v128): v128 {
  return v128.and(v128.load8_splat(at, WINDOW), mask);
}
