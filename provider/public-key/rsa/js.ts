import { gcd, modInverse, modPow, randomInRange } from "@merlon/asymmetric";
import type { PrivateNumbers } from "./numbers.ts";

/** How many operations one random blinding pair serves, squared between them. OpenSSL's figure. */
const USES_PER_PAIR = 32;

/** `x` to the power d: by Garner's formula (RFC 8017, 5.1.2) if the primes are known. */
function raise({ n, d, p, q, dp, dq, qInverse }: PrivateNumbers, x: bigint): bigint {
  if (p === 0n) return modPow(x, d, n);
  const modP = modPow(x % p, dp, p);
  const modQ = modPow(x % q, dq, q);
  return (modP + p - modQ % p) * qInverse % p * q + modQ;
}

/** A random factor for the input, and the factor that takes it out of the result. */
function blindingPair(key: PrivateNumbers): [bigint, bigint] {
  const { n, e } = key;
  let r: bigint;
  do r = randomInRange(2n, n - 2n); while (gcd(r, n) !== 1n);
  return e === 0n ? [r, modInverse(raise(key, r), n)] : [modPow(r, e, n), modInverse(r, n)];
}

/**
 * The private operation on `bigint`. Blinding keeps the caller's input from steering its time. A
 * wrong result would give the primes away, so it returns undefined for one that does not check.
 */
export function privateOperation(key: PrivateNumbers): (input: bigint) => bigint | undefined {
  const { n, e } = key;
  let uses = 0;
  let blind = 0n;
  let unblind = 0n;
  return (input) => {
    [blind, unblind] = uses++ % USES_PER_PAIR === 0
      ? blindingPair(key)
      : [blind * blind % n, unblind * unblind % n];
    const blinded = input * blind % n;
    const result = raise(key, blinded);
    return e === 0n || modPow(result, e, n) === blinded ? result * unblind % n : undefined;
  };
}
