// Keccak-f[1600] (FIPS 202), written once for two types of lane: `u64` permutes one state, and
// `v128` permutes two states whose lanes are interleaved.
//
// Twenty-five lanes do not fit in the registers, so the rounds go back and forth between the state
// and a spare of the same size that follows it.

// deno-fmt-ignore
const ROUND_CONSTANTS = memory.data<u64>([
  0x0000000000000001, 0x0000000000008082, 0x800000000000808a, 0x8000000080008000,
  0x000000000000808b, 0x0000000080000001, 0x8000000080008081, 0x8000000000008009,
  0x000000000000008a, 0x0000000000000088, 0x0000000080008009, 0x000000008000000a,
  0x000000008000808b, 0x800000000000008b, 0x8000000000008089, 0x8000000000008003,
  0x8000000000008002, 0x8000000000000080, 0x000000000000800a, 0x800000008000000a,
  0x8000000080008081, 0x8000000000008080, 0x0000000080000001, 0x8000000080008008,
]);

function xor<T>(a: T, b: T): T {
  if (isVector<T>()) return v128.xor(a, b);
  else return a ^ b;
}

function rotate<T>(a: T, count: i32): T {
  if (isVector<T>()) return v128.or(i64x2.shl(a, count), i64x2.shr_u(a, 64 - count));
  else return rotl<u64>(a, count);
}

function chi<T>(a: T, b: T, c: T): T {
  if (isVector<T>()) return v128.xor(a, v128.andnot(c, b));
  else return a ^ (c & ~b);
}

function roundConstant<T>(index: i32): T {
  if (isVector<T>()) return v128.load64_splat(ROUND_CONSTANTS + 8 * index);
  else return load<u64>(ROUND_CONSTANTS + 8 * index);
}

function lane<T>(state: i32, index: i32): T {
  return load<T>(state + index * sizeof<T>());
}

function parity<T>(state: i32, x: i32): T {
  const upper = xor(lane<T>(state, x), lane<T>(state, x + 5));
  const lower = xor(lane<T>(state, x + 10), lane<T>(state, x + 15));
  return xor(xor(upper, lower), lane<T>(state, x + 20));
}

/** A lane after θ and ρ. */
function moved<T>(state: i32, index: i32, effect: T, count: i32): T {
  return rotate(xor(lane<T>(state, index), effect), count);
}

/** Applies χ to five lanes and stores them as row `y`. */
function storeRow<T>(state: i32, y: i32, a: T, b: T, c: T, d: T, e: T): void {
  store<T>(state + (5 * y) * sizeof<T>(), chi(a, b, c));
  store<T>(state + (5 * y + 1) * sizeof<T>(), chi(b, c, d));
  store<T>(state + (5 * y + 2) * sizeof<T>(), chi(c, d, e));
  store<T>(state + (5 * y + 3) * sizeof<T>(), chi(d, e, a));
  store<T>(state + (5 * y + 4) * sizeof<T>(), chi(e, a, b));
}

function round<T>(from: i32, to: i32, index: i32): void {
  const c0 = inline.always(parity<T>(from, 0));
  const c1 = inline.always(parity<T>(from, 1));
  const c2 = inline.always(parity<T>(from, 2));
  const c3 = inline.always(parity<T>(from, 3));
  const c4 = inline.always(parity<T>(from, 4));
  const d0 = xor(c4, rotate(c1, 1));
  const d1 = xor(c0, rotate(c2, 1));
  const d2 = xor(c1, rotate(c3, 1));
  const d3 = xor(c2, rotate(c4, 1));
  const d4 = xor(c3, rotate(c0, 1));

  // π is in the choice of the lanes that make up each row.
  let a = xor(lane<T>(from, 0), d0);
  let b = moved(from, 6, d1, 44);
  let c = moved(from, 12, d2, 43);
  let d = moved(from, 18, d3, 21);
  let e = moved(from, 24, d4, 14);
  inline.always(storeRow(to, 0, a, b, c, d, e));
  store<T>(to, xor(lane<T>(to, 0), roundConstant<T>(index)));

  a = moved(from, 3, d3, 28), b = moved(from, 9, d4, 20), c = moved(from, 10, d0, 3);
  d = moved(from, 16, d1, 45), e = moved(from, 22, d2, 61);
  inline.always(storeRow(to, 1, a, b, c, d, e));

  a = moved(from, 1, d1, 1), b = moved(from, 7, d2, 6), c = moved(from, 13, d3, 25);
  d = moved(from, 19, d4, 8), e = moved(from, 20, d0, 18);
  inline.always(storeRow(to, 2, a, b, c, d, e));

  a = moved(from, 4, d4, 27), b = moved(from, 5, d0, 36), c = moved(from, 11, d1, 10);
  d = moved(from, 17, d2, 15), e = moved(from, 23, d3, 56);
  inline.always(storeRow(to, 3, a, b, c, d, e));

  a = moved(from, 2, d2, 62), b = moved(from, 8, d3, 55), c = moved(from, 14, d4, 39);
  d = moved(from, 15, d0, 41), e = moved(from, 21, d1, 2);
  inline.always(storeRow(to, 4, a, b, c, d, e));
}

/** Permutes the 25 lanes at `state`, and overwrites the 25 after them. Inline it at a constant. */
export function keccakF<T>(state: i32): void {
  const spare: i32 = state + 25 * sizeof<T>();
  for (let index: i32 = 0; index < 24; index += 2) {
    inline.always(round<T>(state, spare, index));
    inline.always(round<T>(spare, state, index + 1));
  }
}
