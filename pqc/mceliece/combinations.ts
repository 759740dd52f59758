// Numbers the sets of t positions out of n, in the combinatorial number system: the positions
// p₁ < … < pₜ have the rank C(n − 1 − p₁, t) + C(n − 1 − p₂, t − 1) + … + C(n − 1 − pₜ, 1).

import type { Bytes } from "@merlon/core";
import { lazy } from "@merlon/core/internal";
import { MAX_T } from "./parameters.ts";

/** A product under this stays exact in a double when multiplied by a number up to 2^13. */
const EXACT = 2 ** 40;

/** i! and its logarithm, for each i up to the limit of t. */
const factorials = /* @__PURE__ */ lazy(() => {
  const table = [{ value: 1n, log: 0 }];
  for (let i = 1; i <= MAX_T; i++) {
    table.push({ value: table[i - 1].value * BigInt(i), log: table[i - 1].log + Math.log(i) });
  }
  return table;
});

/** C(n, t), the number of sets. */
export function binomial(n: number, t: number): bigint {
  if (n < t) return 0n;
  let product = 1n;
  for (let factor = n; factor > n - t;) {
    let batch = 1;
    while (factor > n - t && batch < EXACT) batch *= factor--;
    product *= BigInt(batch);
  }
  return product / factorials()[t].value;
}

/** The natural logarithm of a positive number, also of one that is too large for a double. */
function logOf(value: bigint): number {
  const near = Number(value);
  return near < Infinity ? Math.log(near) : logOf(value >> 960n) + 960 * Math.LN2;
}

/** The largest x for which C(x, i) is at most `rank`, and that C(x, i). */
function largestWithin(rank: bigint, i: number): [x: number, count: bigint] {
  if (rank === 0n) return [i - 1, 0n];
  // C(x, i) · i! is at most (x − (i − 1) / 2)^i, and seldom much less. So the estimate, with a
  // margin for rounding, is never too high, and saves a walk over all n positions.
  const estimate = Math.exp((logOf(rank) + factorials()[i].log) / i) + (i - 1) / 2;
  let x = Math.max(i, Math.floor(estimate - 1e-6));
  let count = binomial(x, i);
  for (let next; (next = count * BigInt(x + 1) / BigInt(x + 1 - i)) <= rank; x++) count = next;
  return [x, count];
}

/** The rising positions whose rank is the big-endian number `bytes`, modulo C(n, t). */
export function positionsOf(bytes: Uint8Array, n: number, t: number): number[] {
  let rank = bytes.reduce((sum, byte) => sum << 8n | BigInt(byte), 0n) % binomial(n, t);
  const positions: number[] = [];
  for (let i = t; i > 0; i--) {
    const [x, count] = largestWithin(rank, i);
    positions.push(n - 1 - x);
    rank -= count;
  }
  return positions;
}

/** The rank of rising positions in `length` big-endian bytes, and whether all of it fits there. */
export function rankOf(
  positions: readonly number[],
  n: number,
  length: number,
): { bytes: Bytes; fits: boolean } {
  let rank = positions.reduce((sum, at, i) => sum + binomial(n - 1 - at, positions.length - i), 0n);
  const bytes = new Uint8Array(length);
  for (let i = length - 1; i >= 0; i--, rank >>= 8n) bytes[i] = Number(rank & 0xffn);
  return { bytes, fits: rank === 0n };
}

/** The most bytes of which every value is a rank. */
export function rankSize(n: number, t: number): number {
  return (binomial(n, t).toString(2).length - 1) >> 3;
}
