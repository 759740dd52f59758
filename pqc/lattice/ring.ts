// Arithmetic in the ring of FIPS 203. Coefficients are signed, and only reduced by multiplications:
// Montgomery's method, with R = 2¹⁶, needs no division and no branch.

import { lazy } from "@merlon/core/internal";

/** The modulus. V8 reads an exported constant anew at each use, so the export is a second one. */
const Q = 3329;
/** The modulus q. */
export const MODULUS: number = Q;
/** q⁻¹ modulo R. */
const Q_INVERSE = -3327;
/** R, R² and R / 128, modulo q. */
const R = 2285;
const R_SQUARED = 1353;
const R_OVER_128 = 512;

/** 256 coefficients. */
export type Poly = Int32Array;

/** x / R modulo q, strictly between −q and q for |x| < 2¹⁵ q. */
function montgomery(x: number): number {
  return (x - Math.imul(Math.imul(x, Q_INVERSE) << 16 >> 16, Q)) >> 16;
}

function multiply(a: number, b: number): number {
  return montgomery(Math.imul(a, b));
}

/** The representative from 0 to q − 1, for |x| < 14q. */
export function canonical(x: number): number {
  const reduced = multiply(x, R);
  return reduced + (reduced >> 31 & Q);
}

/** The powers of ζ = 17 in bit-reversed order (appendix A), centred and times R. */
const zetas = lazy(() => {
  const table = new Int32Array(128);
  for (let exponent = 0, power = R; exponent < 128; exponent++, power = power * 17 % Q) {
    let reversed = 0;
    for (let bit = 0; bit < 7; bit++) reversed |= (exponent >> bit & 1) << 6 - bit;
    table[reversed] = power > Q >> 1 ? power - Q : power;
  }
  return table;
});

/** The NTT (algorithm 9), in place. Coefficients up to q give ones below 8q. */
export function ntt(f: Poly): void {
  const table = zetas();
  for (let half = 128, i = 1; half >= 2; half >>= 1) {
    for (let start = 0; start < 256; start += 2 * half) {
      const zeta = table[i++];
      for (let j = start; j < start + half; j++) {
        const t = multiply(zeta, f[j + half]);
        f[j + half] = f[j] - t;
        f[j] += t;
      }
    }
  }
}

/** The inverse NTT (algorithm 10), in place. Coefficients below q give ones below 3q. */
export function inverseNtt(f: Poly): void {
  const table = zetas();
  // Sums grow to 128q, which times a centred ζ still fits in 31 bits.
  for (let half = 2, i = 127; half <= 128; half <<= 1) {
    for (let start = 0; start < 256; start += 2 * half) {
      const zeta = table[i--];
      for (let j = start; j < start + half; j++) {
        const t = f[j];
        f[j] = t + f[j + half];
        f[j + half] = multiply(zeta, f[j + half] - t);
      }
    }
  }
  for (let j = 0; j < 256; j++) f[j] = multiply(f[j], R_OVER_128);
}

/**
 * Sets `product` to the inner product of two vectors of NTTs (algorithms 11 and 12). Coefficients
 * below 4096 in `a` and 8q in `b` give ones below q.
 */
export function innerProduct(a: readonly Poly[], b: readonly Poly[], product: Poly): void {
  const table = zetas();
  product.fill(0);
  for (let j = 0; j < a.length; j++) {
    const f = a[j];
    const g = b[j];
    for (let i = 0; i < 256; i += 2) {
      // The γ of neighbouring pairs differ only in sign.
      const gamma = i & 2 ? -table[64 + (i >> 2)] : table[64 + (i >> 2)];
      product[i] += Math.imul(f[i], g[i]) + Math.imul(f[i + 1], multiply(g[i + 1], gamma));
      product[i + 1] += Math.imul(f[i], g[i + 1]) + Math.imul(f[i + 1], g[i]);
    }
  }
  for (let i = 0; i < 256; i++) product[i] = multiply(montgomery(product[i]), R_SQUARED);
}

/** Adds `g` to `f`. */
export function add(f: Poly, g: Poly): void {
  for (let i = 0; i < 256; i++) f[i] += g[i];
}

/** Takes `g` from `f`. */
export function subtract(f: Poly, g: Poly): void {
  for (let i = 0; i < 256; i++) f[i] -= g[i];
}
