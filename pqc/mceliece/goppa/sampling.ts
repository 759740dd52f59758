import type { Bytes, RandomSource } from "@merlon/core";
import { lazy, randomBytes } from "@merlon/core/internal";
import { bytesFor } from "./bits.ts";

const BYTES_PER_DRAW = 6;
const HALF = 2 ** 24;
const SCRATCH_SIZE = 2048;

/** Holds the draws of one encryption, where a new array would be a good part of the cost. */
const scratch = /* @__PURE__ */ lazy(() => new Uint8Array(SCRATCH_SIZE));

/**
 * `count` numbers, each below its own bound of at most 2^16. Each is a random 48-bit fraction of
 * the bound: the bias is under 2^−32, and no source can make it loop.
 */
export function randomNumbers(
  count: number,
  boundOf: (index: number) => number,
  random: RandomSource,
): number[] {
  const length = BYTES_PER_DRAW * count;
  const numbers: number[] = [];
  const bytes = length <= SCRATCH_SIZE ? scratch().subarray(0, length) : new Uint8Array(length);
  random.nextBytes(bytes);
  for (let at = 0; at < bytes.length; at += BYTES_PER_DRAW) {
    const bound = boundOf(numbers.length);
    // In halves, so that each product is exact.
    const high = bytes[at] << 16 | bytes[at + 1] << 8 | bytes[at + 2];
    const low = bytes[at + 3] << 16 | bytes[at + 4] << 8 | bytes[at + 5];
    numbers.push((high * bound + (low * bound / HALF | 0)) / HALF | 0);
  }
  bytes.fill(0);
  return numbers;
}

/** A vector of `length` random bits. */
export function randomBits(length: number, random: RandomSource): Bytes {
  const vector = randomBytes(bytesFor(length), random);
  if (length & 7) vector[length >> 3] &= (1 << (length & 7)) - 1;
  return vector;
}

/** The numbers below `n` in random order, by the inside-out shuffle of Fisher and Yates. */
export function randomPermutation(n: number, random: RandomSource): Uint16Array {
  const permutation = new Uint16Array(n);
  const draws = randomNumbers(n, (i) => i + 1, random);
  draws.forEach((j, i) => {
    permutation[i] = permutation[j];
    permutation[j] = i;
  });
  draws.fill(0);
  return permutation;
}

/** `t` different numbers below `n`, each set as likely as any other, by Floyd's algorithm. */
export function randomPositions(n: number, t: number, random: RandomSource): number[] {
  const positions = randomNumbers(t, (i) => n - t + i + 1, random);
  for (let i = 1; i < t; i++) if (positions.indexOf(positions[i]) < i) positions[i] = n - t + i;
  return positions;
}
