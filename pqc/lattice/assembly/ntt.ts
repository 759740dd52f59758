// Arithmetic in the ring of FIPS 203, on eight signed 16-bit coefficients at a time. They are only
// reduced as far as the next step needs, so each function states its bounds.

import { FACTORS, MULTIPLICAND, POLY, PRODUCT } from "../layout.ts";

export const Q: i16 = 3329;
/** q⁻¹ modulo 2¹⁶, for Montgomery's reduction. */
const Q_INVERSE: i16 = -3327;
/** 2¹⁶ modulo q: the factor that Montgomery's reduction takes out. */
const R: i32 = 2285;

// A factor is 32 bytes: eight constants z, then each z · 2¹⁵ / q, rounded. A transform has 64 of
// them: 1 to 31 for the blocks of the five wide layers, then 16 for each of the two narrow ones.
const FORWARD: i32 = FACTORS;
const INVERSE: i32 = FORWARD + 64 * 32;
/** For each pair of coefficients, R and γ · R, with the γ of algorithm 11. */
const GAMMAS: i32 = INVERSE + 64 * 32;

function powerOfZeta(exponent: i32): i32 {
  let power: i32 = 1;
  for (let i: i32 = 0; i < exponent; i++) power = power * 17 % Q;
  return power;
}

function reverse7(index: i32): i32 {
  let reversed: i32 = 0;
  for (let bit: i32 = 0; bit < 7; bit++) reversed |= (index >> bit & 1) << 6 - bit;
  return reversed;
}

function setFactor(table: i32, index: i32, lane: i32, z: i32): void {
  // Taking away q, and 2¹⁵ from the quotient, centres both.
  const at = table + 32 * index + 2 * lane;
  const high = i32(z > Q >> 1);
  store<i16>(at, z - high * Q);
  store<i16>(at, ((z << 15) + (Q >> 1)) / Q - (high << 15), 16);
}

export function tabulateFactors(): void {
  for (let lane: i32 = 0; lane < 8; lane++) {
    for (let i: i32 = 1; i < 64; i++) {
      const block = i < 32 ? i : i < 48 ? 2 * i - 32 + (lane >> 2) : 4 * i - 128 + (lane >> 1);
      setFactor(FORWARD, i, lane, powerOfZeta(reverse7(block)));
      setFactor(INVERSE, i, lane, powerOfZeta(256 - reverse7(block)));
    }
    for (let i: i32 = 0; i < 32; i++) {
      const gamma = powerOfZeta(2 * reverse7(4 * i + (lane >> 1)) + 1);
      setFactor(GAMMAS, i, lane, lane & 1 ? gamma * R % Q : R);
    }
  }
}

/** Barrett's multiplication: a · z modulo q, below q/2 + |a|/19 and so always below q. */
function multiply(a: v128, z: v128, quotient: v128): v128 {
  const multiple = i16x8.mul(i16x8.q15mulr_sat_s(a, quotient), i16x8.splat(Q));
  return i16x8.sub(i16x8.mul(a, z), multiple);
}

function times(a: v128, factor: i32): v128 {
  return inline.always(multiply(a, v128.load(factor), v128.load(factor, 16)));
}

/** Brings any coefficients strictly between −q and q. */
export function reduce(a: v128): v128 {
  return inline.always(multiply(a, i16x8.splat(1), i16x8.splat(10)));
}

/** The NTT (algorithm 9), in place. Coefficients up to q give ones below 6q. */
export function ntt(poly: i32): void {
  let factor = FORWARD;
  for (let half: i32 = 256; half >= 16; half >>= 1) {
    for (let block = poly; block < poly + 512; block += 2 * half) {
      factor += 32;
      const z = v128.load(factor);
      const quotient = v128.load(factor, 16);
      for (let at = block; at < block + half; at += 16) {
        const a = v128.load(at);
        const t = inline.always(multiply(v128.load(at + half), z, quotient));
        v128.store(at, i16x8.add(a, t));
        v128.store(at + half, i16x8.sub(a, t));
      }
    }
  }
  // The last two layers pair coefficients within a vector, so two vectors trade parts first.
  for (let i: i32 = 0; i < 512; i += 32) {
    const first = v128.load(poly + i);
    const second = v128.load(poly + i, 16);
    let a = v128.shuffle<i64>(first, second, 0, 2);
    let t = inline.always(times(v128.shuffle<i64>(first, second, 1, 3), FORWARD + 1024 + i));
    let sum = i16x8.add(a, t);
    let difference = i16x8.sub(a, t);
    a = v128.shuffle<i32>(sum, difference, 0, 4, 2, 6);
    t = inline.always(times(v128.shuffle<i32>(sum, difference, 1, 5, 3, 7), FORWARD + 1536 + i));
    sum = i16x8.add(a, t), difference = i16x8.sub(a, t);
    v128.store(poly + i, v128.shuffle<i32>(sum, difference, 0, 4, 1, 5));
    v128.store(poly + i, v128.shuffle<i32>(sum, difference, 2, 6, 3, 7), 16);
  }
}

/** The inverse NTT (algorithm 10), in place. Coefficients up to q give ones below q. */
export function inverseNtt(poly: i32): void {
  for (let i: i32 = 0; i < 512; i += 32) {
    const first = v128.load(poly + i);
    const second = v128.load(poly + i, 16);
    let a = v128.shuffle<i32>(first, second, 0, 2, 4, 6);
    let b = v128.shuffle<i32>(first, second, 1, 3, 5, 7);
    let sum = i16x8.add(a, b);
    let t = inline.always(times(i16x8.sub(a, b), INVERSE + 1536 + i));
    a = v128.shuffle<i32>(sum, t, 0, 4, 2, 6), b = v128.shuffle<i32>(sum, t, 1, 5, 3, 7);
    sum = i16x8.add(a, b), t = inline.always(times(i16x8.sub(a, b), INVERSE + 1024 + i));
    v128.store(poly + i, v128.shuffle<i64>(sum, t, 0, 2));
    v128.store(poly + i, v128.shuffle<i64>(sum, t, 1, 3), 16);
  }
  for (let half: i32 = 16, blocks: i32 = 16; blocks > 0; half <<= 1, blocks >>= 1) {
    // Sums double in each layer, and 8q still fits: every third layer reduces them.
    const reducing = half == 16 || half == 128;
    let factor = INVERSE + 32 * blocks;
    for (let block = poly; block < poly + 512; block += 2 * half, factor += 32) {
      const z = v128.load(factor);
      const quotient = v128.load(factor, 16);
      for (let at = block; at < block + half; at += 16) {
        const a = v128.load(at);
        const b = v128.load(at + half);
        const sum = i16x8.add(a, b);
        v128.store(at, reducing ? inline.always(reduce(sum)) : sum);
        v128.store(at + half, inline.always(multiply(i16x8.sub(a, b), z, quotient)));
      }
    }
  }
  // 128⁻¹ is −26 modulo q.
  for (let at = poly; at < poly + 512; at += 16) {
    v128.store(at, inline.always(multiply(v128.load(at), i16x8.splat(-26), i16x8.splat(-256))));
  }
}

/**
 * Makes the NTT of a vector the multiplicand. Each pair (b₀, b₁) is kept as R(b₀, γb₁) and
 * R(b₁, b₀), which turns both halves of algorithm 12 into dot products.
 */
export function setMultiplicand(vector: i32, k: i32): void {
  for (let j: i32 = 0; j < k; j++) {
    for (let i: i32 = 0; i < 512; i += 16) {
      const b = v128.load(vector + j * POLY + i);
      const at = MULTIPLICAND + 1024 * j + 2 * i;
      const swapped = v128.shuffle<i16>(b, b, 1, 0, 3, 2, 5, 4, 7, 6);
      v128.store(at, inline.always(times(b, GAMMAS + 2 * i)));
      // R is −1044 modulo q.
      v128.store(at, inline.always(multiply(swapped, i16x8.splat(-1044), i16x8.splat(-10276))), 16);
    }
  }
}

/** Adds the multiple of q that clears the low half of each 32-bit lane, which leaves x / R above. */
function montgomery(x: v128): v128 {
  return i32x4.sub(x, i32x4.dot_i16x8_s(i16x8.mul(x, i16x8.splat(Q_INVERSE)), i32x4.splat(Q)));
}

/**
 * Multiplies the multiplicand by k polynomials that lie `stride` bytes apart. Coefficients below
 * 4096 give a product up to q.
 */
export function innerProduct(first: i32, stride: i32, k: i32): void {
  for (let i: i32 = 0; i < 512; i += 16) {
    let even = i32x4.splat(0);
    let odd = i32x4.splat(0);
    for (let j: i32 = 0; j < k; j++) {
      const a = v128.load(first + j * stride + i);
      const at = MULTIPLICAND + 1024 * j + 2 * i;
      even = i32x4.add(even, i32x4.dot_i16x8_s(a, v128.load(at)));
      odd = i32x4.add(odd, i32x4.dot_i16x8_s(a, v128.load(at, 16)));
    }
    even = i32x4.shr_u(inline.always(montgomery(even)), 16);
    v128.store(PRODUCT + i, v128.or(even, inline.always(montgomery(odd))));
  }
}

export function add(poly: i32, addend: i32): void {
  for (let i: i32 = 0; i < 512; i += 16) {
    v128.store(poly + i, i16x8.add(v128.load(poly + i), v128.load(addend + i)));
  }
}

export function subtract(poly: i32, subtrahend: i32): void {
  for (let i: i32 = 0; i < 512; i += 16) {
    v128.store(poly + i, i16x8.sub(v128.load(poly + i), v128.load(subtrahend + i)));
  }
}
