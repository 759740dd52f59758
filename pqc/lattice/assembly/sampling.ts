// Polynomials from seeds (FIPS 203, 4.2.2), two at a time on interleaved Keccak states. For an odd
// count, the place after the last polynomial is overwritten.

import { keccakF } from "../../../engines/digest/keccak/assembly/permutation.ts";
import {
  COMPACTIONS,
  MATRIX,
  MATRIX_SEED,
  NOISE_SEED,
  POLY,
  SAMPLED_SEED,
  SPONGES,
  STREAM_A,
  STREAM_B,
} from "../layout.ts";
import { lowBits, unpack } from "./coding.ts";
import { Q } from "./ntt.ts";

const SHAKE128_RATE: i32 = 168;
const SHAKE256_RATE: i32 = 136;
const SHAKE_SUFFIX: i32 = 0x1f;

export function tabulateCompactions(): void {
  for (let subset: i32 = 0; subset < 256; subset++) {
    for (let lane: i32 = 0, at = COMPACTIONS + 16 * subset; lane < 8; lane++) {
      if ((subset >> lane & 1) == 0) continue;
      store<u16>(at, 0x0100 + 0x0202 * lane);
      at += 2;
    }
  }
}

/** Absorbs a 32-byte seed into both sponges, and into each its own last bytes with the suffix. */
function start(rate: i32, seed: i32, tailA: i32, tailB: i32): void {
  memory.fill(SPONGES, 0, 400);
  for (let i: i32 = 0; i < 32; i += 8) v128.store(SPONGES + 2 * i, v128.load64_splat(seed + i));
  store<i32>(SPONGES + 64, tailA);
  store<i32>(SPONGES + 72, tailB);
  v128.store(SPONGES + 2 * (rate - 8), i64x2.splat(i64(1) << 63));
}

/** Writes the next block of each sponge to its stream, at `offset`. */
function squeeze(rate: i32, offset: i32): void {
  inline.always(keccakF<v128>(SPONGES));
  for (let i: i32 = 0; i < rate; i += 8) {
    store<u64>(offset + i, load<u64>(2 * i, SPONGES), STREAM_A);
    store<u64>(offset + i, load<u64>(2 * i + 8, SPONGES), STREAM_B);
  }
}

/** Appends the values below q in a block to a polynomial of `size` bytes, and gives the new size. */
function accept(poly: i32, size: i32, stream: i32): i32 {
  for (let at = stream; at < stream + SHAKE128_RATE && size < 512; at += 12) {
    const candidates = inline.always(unpack(at, 12));
    const subset = i16x8.bitmask(i16x8.lt_s(candidates, i16x8.splat(Q)));
    v128.store(poly + size, v128.swizzle(candidates, v128.load(16 * subset, COMPACTIONS)));
    size += 2 * popcnt(subset);
  }
  return size;
}

function matrixTail(entry: i32, k: i32): i32 {
  return entry % k | entry / k << 8 | SHAKE_SUFFIX << 16;
}

/** The size of the matrix in memory, whose seed is at `SAMPLED_SEED`; 0 before the first. */
let sampledK: i32 = 0;

/**
 * SampleNTT (algorithm 7) for each entry. That is half of an encryption, so a key that is used
 * again finds its matrix still there. The seed is public: this may branch on it and on its output.
 */
export function sampleMatrix(k: i32): void {
  if (k == sampledK && memory.compare(MATRIX_SEED, SAMPLED_SEED, 32) == 0) return;
  sampledK = 0;
  for (let entry: i32 = 0; entry < k * k; entry += 2) {
    const poly = MATRIX + entry * POLY;
    start(SHAKE128_RATE, MATRIX_SEED, matrixTail(entry, k), matrixTail(entry + 1, k));
    for (let sizeA: i32 = 0, sizeB: i32 = 0; sizeA < 512 || sizeB < 512;) {
      squeeze(SHAKE128_RATE, 0);
      sizeA = accept(poly, sizeA, STREAM_A);
      sizeB = accept(poly + POLY, sizeB, STREAM_B);
    }
  }
  memory.copy(SAMPLED_SEED, MATRIX_SEED, 32);
  sampledK = k;
}

/** The count of ones in each three bits. */
function ones(bits: v128): v128 {
  return i16x8.sub(i16x8.sub(bits, i16x8.shr_u(bits, 1)), i16x8.shr_u(bits, 2));
}

/** SamplePolyCBD (algorithm 8): the count of ones in η bits, less that in the next η. */
function binomial(poly: i32, stream: i32, eta: i32): void {
  for (let at = poly; at < poly + 512; at += 16, stream += 2 * eta) {
    const bits = inline.always(unpack(stream, 2 * eta));
    const plus = inline.always(ones(lowBits(bits, eta)));
    v128.store(at, i16x8.sub(plus, inline.always(ones(i16x8.shr_u(bits, eta)))));
  }
}

/** Sets the polynomials `first` up to `end` of a vector to noise. Their index is the nonce. */
export function sampleNoise(vector: i32, first: i32, end: i32, eta: i32): void {
  for (let nonce = first; nonce < end; nonce += 2) {
    const tail = nonce | SHAKE_SUFFIX << 8;
    start(SHAKE256_RATE, NOISE_SEED, tail, tail + 1);
    for (let size: i32 = 0; size < 64 * eta; size += SHAKE256_RATE) squeeze(SHAKE256_RATE, size);
    binomial(vector + nonce * POLY, STREAM_A, eta);
    binomial(vector + (nonce + 1) * POLY, STREAM_B, eta);
  }
}
