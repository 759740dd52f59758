import type { RandomSource } from "@merlon/core";
import { lazy, systemRandom } from "@merlon/core/internal";
import { SHA256Digest } from "@merlon/digests";
import { bitLength, byteLength, toBigInt, toBytes } from "@merlon/encodings/der";
import { drawUntil, modPow, randomBits, randomInRange } from "./numbers.ts";
import { expand } from "./paddings.ts";

/**
 * Candidates are sieved by the primes below this. Each one that is left draws from the source of
 * randomness, so a seeded search finds the JDK's prime only with the JDK's bound.
 */
const SIEVE_BOUND = 19200;

/** How many candidates are sieved at a time. */
const WINDOW = 1 << 12;

const oddPrimes = /* @__PURE__ */ lazy(() => {
  const composite = new Uint8Array(SIEVE_BOUND);
  const primes: number[] = [];
  for (let n = 3; n < SIEVE_BOUND; n += 2) {
    if (composite[n]) continue;
    primes.push(n);
    for (let multiple = n * n; multiple < SIEVE_BOUND; multiple += n) composite[multiple] = 1;
  }
  return primes;
});

/** The Miller–Rabin test of an odd `n` above 3, with the bases that `nextBase` gives. */
function passesRounds(n: bigint, rounds: number, nextBase: (round: number) => bigint): boolean {
  const twos = bitLength((n - 1n) & (1n - n)) - 1;
  const odd = (n - 1n) >> BigInt(twos);
  for (let round = 0; round < rounds; round++) {
    let x = modPow(nextBase(round), odd, n);
    if (x === 1n) continue;
    for (let i = 1; i < twos && x !== n - 1n; i++) x = x * x % n;
    if (x !== n - 1n) return false;
  }
  return true;
}

/**
 * Whether `n` passes `rounds` rounds of Miller–Rabin. The bases are hashes of `n`, so reading a key
 * draws no randomness. Each try at a number that deceives it succeeds with a chance of 4^−rounds.
 */
export function isProbablePrime(n: bigint, rounds: number): boolean {
  if (n < 5n || n % 2n === 0n) return n === 2n || n === 3n;
  const size = byteLength(n) + 8;
  const bases = expand(new SHA256Digest(), toBytes(n, size), rounds * size, { first: 0 });
  const base = (round: number) => toBigInt(bases.subarray(round * size, (round + 1) * size));
  return passesRounds(n, rounds, (round) => 2n + base(round) % (n - 3n));
}

/** Marks each `i` for which `start + 2i` leaves one of `residues` modulo a small prime. */
function sieve(start: bigint, residues: readonly number[]): Uint8Array {
  const struck = new Uint8Array(WINDOW);
  for (const prime of oddPrimes()) {
    const remainder = Number(start % BigInt(prime));
    const half = (prime + 1) / 2;
    for (const residue of residues) {
      const first = (prime + residue - remainder) * half % prime;
      for (let i = first; i < WINDOW; i += prime) struck[i] = 1;
    }
  }
  return struck;
}

/** The first number of `bits` bits from a random start on that passes the sieve and `accept`. */
function search(
  bits: number,
  random: RandomSource,
  residues: readonly number[],
  accept: (candidate: bigint) => boolean,
): bigint {
  // With two top bits, no product of two primes is a bit short. The JDK sets one, and tries again.
  const top = (random === systemRandom ? 3n : 2n) << BigInt(bits - 2);
  return drawUntil(() => {
    let start = randomBits(bits, random) | top | 1n;
    for (; bitLength(start) === bits; start += BigInt(2 * WINDOW)) {
      for (const [i, isStruck] of sieve(start, residues).entries()) {
        if (isStruck) continue;
        const candidate = start + BigInt(2 * i);
        if (bitLength(candidate) === bits && accept(candidate)) return candidate;
      }
    }
  });
}

/** Rounds for a random candidate: from which size on, how many the JDK draws, and how many we add. */
const ROUNDS = [[1024, 2, 4], [768, 4, 4], [512, 8, 4], [256, 15, 16], [0, 27, 24]] as const;

function roundsFor(bits: number): { drawn: number; added: number } {
  const [, drawn, added] = ROUNDS.find(([least]) => bits >= least)!;
  return { drawn, added };
}

/** A random prime: from a seeded source, the one that Java's `BigInteger.probablePrime` finds. */
export function randomPrime(bits: number, random: RandomSource): bigint {
  const { drawn, added } = roundsFor(bits);
  return search(
    bits,
    random,
    [0],
    (p) =>
      passesRounds(p, drawn, () => randomInRange(2n, p - 1n, random)) && isProbablePrime(p, added),
  );
}

/** A prime p for which (p − 1) / 2 is prime too. */
export function randomSafePrime(bits: number, random: RandomSource): bigint {
  const { drawn, added } = roundsFor(bits);
  const passes = (p: bigint, rounds: number) =>
    [p >> 1n, p].every((n) => isProbablePrime(n, rounds));
  return search(
    bits,
    random,
    [0, 1],
    (p) => p % 4n === 3n && passes(p, 1) && passes(p, drawn + added),
  );
}
