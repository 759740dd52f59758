import { bitLength } from "@merlon/encodings/der";
import type { RandomSource } from "@merlon/core";
import { lazy } from "@merlon/core/internal";
import { drawUntil, modPow, randomBits, randomInRange } from "./numbers.ts";

/** Candidates are sieved by the primes below this, so many at a time. */
const SIEVE_BOUND = 1 << 16, WINDOW = 1 << 12;

const oddPrimes = /* @__PURE__ */ lazy(() => {
  const composite = new Uint8Array(SIEVE_BOUND), primes: number[] = [];
  for (let n = 3; n < SIEVE_BOUND; n += 2) {
    if (composite[n]) continue;
    primes.push(n);
    for (let multiple = n * n; multiple < SIEVE_BOUND; multiple += n) composite[multiple] = 1;
  }
  return primes;
});

/**
 * The Miller–Rabin test (FIPS 186-5, B.3.1). Even a number chosen to deceive it passes a round with
 * a probability of at most 1/4.
 */
export function isProbablePrime(n: bigint, rounds: number): boolean {
  if (n < 5n || n % 2n === 0n) return n === 2n || n === 3n;
  const twos = bitLength((n - 1n) & (1n - n)) - 1, odd = (n - 1n) >> BigInt(twos);
  for (let round = 0; round < rounds; round++) {
    let x = modPow(randomInRange(2n, n - 2n), odd, n);
    if (x === 1n) continue;
    for (let i = 1; i < twos && x !== n - 1n; i++) x = x * x % n;
    if (x !== n - 1n) return false;
  }
  return true;
}

/** Marks each `i` for which `start + 2i` leaves one of `residues` modulo a small prime. */
function sieve(start: bigint, residues: readonly number[]): Uint8Array {
  const struck = new Uint8Array(WINDOW);
  for (const prime of oddPrimes()) {
    const remainder = Number(start % BigInt(prime)), half = (prime + 1) / 2;
    for (const residue of residues) {
      const first = (prime + residue - remainder) * half % prime;
      for (let i = first; i < WINDOW; i += prime) struck[i] = 1;
    }
  }
  return struck;
}

/** The first number that passes the sieve and `accept`, from a random start with two top bits set. */
function search(
  bits: number,
  random: RandomSource,
  residues: readonly number[],
  accept: (candidate: bigint) => boolean,
): bigint {
  return drawUntil(() => {
    const start = randomBits(bits, random) | (3n << BigInt(bits - 2)) | 1n;
    for (const [i, isStruck] of sieve(start, residues).entries()) {
      if (isStruck) continue;
      const candidate = start + BigInt(2 * i);
      if (bitLength(candidate) === bits && accept(candidate)) return candidate;
    }
  }, 4096);
}

/** Rounds that leave a random candidate less than a 2⁻¹⁰⁰ chance (FIPS 186-5, table B.1). */
function roundsFor(bits: number): number {
  return bits >= 1024 ? 5 : bits >= 512 ? 8 : 50;
}

/** A prime that `suits`, with its two top bits set, so that a product of two loses no bit. */
export function randomPrime(
  bits: number,
  random: RandomSource,
  suits: (candidate: bigint) => boolean,
): bigint {
  return search(bits, random, [0], (p) => suits(p) && isProbablePrime(p, roundsFor(bits)));
}

/** A prime p for which (p − 1) / 2 is prime too. */
export function randomSafePrime(bits: number, random: RandomSource): bigint {
  return search(
    bits,
    random,
    [0, 1],
    (p) => p % 4n === 3n && [p >> 1n, p].every((n) => isProbablePrime(n, roundsFor(bits))),
  );
}
