// Polynomials to bytes and back (FIPS 203, 4.2.1). `at` is the offset in the bytes.

import { canonical, MODULUS, type Poly } from "./ring.ts";

const Q = MODULUS;

/** ByteEncode (algorithm 5) of the low `d` bits of each coefficient. */
function pack(f: Poly, d: number, bytes: Uint8Array, at: number): void {
  for (let i = 0, buffer = 0, bits = 0; i < 256; i++) {
    buffer |= (f[i] & (1 << d) - 1) << bits;
    for (bits += d; bits >= 8; bits -= 8, buffer >>= 8) bytes[at++] = buffer;
  }
}

/** ByteDecode (algorithm 6), not reduced. */
export function unpack(bytes: Uint8Array, at: number, d: number, f: Poly): void {
  for (let i = 0, buffer = 0, bits = 0; i < 256; i++, bits -= d, buffer >>= d) {
    for (; bits < d; bits += 8) buffer |= bytes[at++] << bits;
    f[i] = buffer & (1 << d) - 1;
  }
}

/** ByteEncode₁₂. It leaves `f` reduced. */
export function encode(f: Poly, bytes: Uint8Array, at: number): void {
  for (let i = 0; i < 256; i++) f[i] = canonical(f[i]);
  pack(f, 12, bytes, at);
}

/**
 * ByteEncode of Compress; it overwrites `f`. In place of a division of a secret, it estimates the
 * quotient from 2²⁰ / q ≈ 315, which is at most 1 too high, and corrects it by the remainder's sign.
 */
export function compress(f: Poly, d: number, bytes: Uint8Array, at: number): void {
  for (let i = 0; i < 256; i++) {
    const dividend = (canonical(f[i]) << d) + (Q >> 1);
    const estimate = Math.imul(dividend, 315) >>> 20;
    f[i] = estimate + (dividend - Math.imul(estimate, Q) >> 31);
  }
  pack(f, d, bytes, at);
}

/** Decompress of ByteDecode. */
export function decompress(bytes: Uint8Array, at: number, d: number, f: Poly): void {
  unpack(bytes, at, d, f);
  for (let i = 0; i < 256; i++) f[i] = Math.imul(f[i], Q) + (1 << d - 1) >> d;
}

/** Whether all the 12-bit values in `bytes` are below q: the modulus check of 7.2. */
export function isReduced(bytes: Uint8Array): boolean {
  let signs = 0;
  for (let at = 0; at < bytes.length; at += 3) {
    const pair = bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16;
    signs |= Q - 1 - (pair & 0xfff) | Q - 1 - (pair >> 12);
  }
  return signs >= 0;
}
