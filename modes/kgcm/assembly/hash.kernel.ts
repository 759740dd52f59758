// The polynomial hash of DSTU 7624. Wasm has no carry-less multiplication, so each half byte of the
// state picks its multiple of H with a swizzle: a look-up within a register, in constant time.

import { PRODUCT, ROWS, STATE, WINDOW } from "../layout.ts";

function xorInto(at: i32, value: v128): void {
  v128.store(at, v128.xor(v128.load(at), value));
}

/** The 32 bytes `low ‖ high`, moved up by one byte: their upper half. */
function shiftByte(low: v128, high: v128): v128 {
  return i8x16.shuffle(low, high, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30);
}

/** Adds the product of 16 bytes of the state and 16 rows of H to the 32 bytes at `target`. */
function multiplyPart(part: v128, rows: i32, target: i32): void {
  const lowNibbles = v128.and(part, i8x16.splat(15));
  const highNibbles = i8x16.shr_u(part, 4);
  let low = i8x16.splat(0);
  let high = low;
  for (let row = rows + 15 * 32; row >= rows; row -= 32) {
    const term = v128.xor(
      i8x16.swizzle(v128.load(row), lowNibbles),
      i8x16.swizzle(v128.load(row, 16), highNibbles),
    );
    high = shiftByte(low, high);
    low = v128.xor(shiftByte(i8x16.splat(0), low), term);
  }
  xorInto(target, low);
  xorInto(target + 16, high);
}

/** Folds the upper block of the product into the lower one, from the top down. */
function reduce(size: i32, a: i32, b: i32, c: i32): void {
  const zero = i8x16.splat(0);
  for (let at = PRODUCT + size - 16; at >= PRODUCT; at -= 16) {
    const top = v128.load(at + size);
    const kept = v128.xor(
      v128.xor(top, i64x2.shl(top, a)),
      v128.xor(i64x2.shl(top, b), i64x2.shl(top, c)),
    );
    const carried = v128.xor(
      i64x2.shr_u(top, 64 - a),
      v128.xor(i64x2.shr_u(top, 64 - b), i64x2.shr_u(top, 64 - c)),
    );
    v128.store(at + size, zero);
    xorInto(at, v128.xor(kept, i64x2.shuffle(zero, carried, 1, 2)));
    // With 16-byte blocks this adds zeros: the product's top byte is empty, and c is below 8.
    xorInto(at + 16, i64x2.shuffle(carried, zero, 1, 2));
  }
}

/**
 * Hashes `length` bytes of the window, modulo x^(8 · size) + x^c + x^b + x^a + 1. The product is
 * all zeros before and after.
 */
export function hash(length: i32, size: i32, a: i32, b: i32, c: i32): void {
  for (let block: i32 = WINDOW; block < WINDOW + length; block += size) {
    for (let i: i32 = 0; i < size; i += 16) {
      const part = v128.xor(v128.load(STATE + i), v128.load(block + i));
      for (let j: i32 = 0; j < size; j += 16) multiplyPart(part, ROWS + 32 * j, PRODUCT + i + j);
    }
    reduce(size, a, b, c);
    for (let i: i32 = 0; i < size; i += 16) {
      v128.store(STATE + i, v128.load(PRODUCT + i));
      v128.store(PRODUCT + i, i8x16.splat(0));
    }
  }
}
