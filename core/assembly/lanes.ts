// For kernels that hold the same 32-bit word of four blocks in the lanes of one vector.

/** Rotates each lane left. */
export function rotateLanes(x: v128, count: i32): v128 {
  return v128.or(i32x4.shl(x, count), i32x4.shr_u(x, 32 - count));
}

/** Turns each four 16-byte blocks into a vector for each of their words, or back. */
export function transpose(start: i32, end: i32): void {
  for (let at = start; at < end; at += 64) {
    const a = v128.load(at);
    const b = v128.load(at, 16);
    const c = v128.load(at, 32);
    const d = v128.load(at, 48);
    const p = i32x4.shuffle(a, b, 0, 4, 1, 5);
    const q = i32x4.shuffle(a, b, 2, 6, 3, 7);
    const r = i32x4.shuffle(c, d, 0, 4, 1, 5);
    const s = i32x4.shuffle(c, d, 2, 6, 3, 7);
    v128.store(at, i64x2.shuffle(p, r, 0, 2));
    v128.store(at, i64x2.shuffle(p, r, 1, 3), 16);
    v128.store(at, i64x2.shuffle(q, s, 0, 2), 32);
    v128.store(at, i64x2.shuffle(q, s, 1, 3), 48);
  }
}

/**
 * Starts a look-up: stores the offsets that the sixteen bytes of `x` have in tables of words. Making
 * them all at once saves most of a look-up's instructions, but they take long to read back, so do
 * other work before `finishLookUp`. The caller wipes the 32 bytes at `scratch`.
 */
export function startLookUp(x: v128, scratch: i32): void {
  const mask = i16x8.splat(0x3fc);
  v128.store(scratch, v128.and(i16x8.shl(x, 2), mask));
  v128.store(scratch + 16, v128.and(i16x8.shr_u(x, 6), mask));
}

/** For each lane, the word of `table` at the 16-bit offset in that lane of the vector at `offsets`. */
function gather(table: i32, offsets: i32): v128 {
  let words = v128.load32_zero(table + load<u16>(offsets));
  words = v128.load32_lane(table + load<u16>(offsets + 4), words, 1);
  words = v128.load32_lane(table + load<u16>(offsets + 8), words, 2);
  return v128.load32_lane(table + load<u16>(offsets + 12), words, 3);
}

/** For each lane, the XOR of what its bytes, lowest first, choose from four tables of 256 words. */
export function finishLookUp(tables: i32, scratch: i32): v128 {
  const first = inline.always(gather(tables, scratch));
  const second = inline.always(gather(tables + 1024, scratch + 16));
  const third = inline.always(gather(tables + 2048, scratch + 2));
  const fourth = inline.always(gather(tables + 3072, scratch + 18));
  return v128.xor(v128.xor(first, second), v128.xor(third, fourth));
}
