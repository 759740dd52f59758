// The arithmetic of Java's `BigInteger` that a `bigint` lacks. It makes no constant-time claim.

import * as numbers from "@merlon/asymmetric";
import { IllegalArgumentException } from "@merlon/core";
import { bitLength as unsignedBits } from "@merlon/encodings/der";

/** Java's `value.bitLength()`: the bits of the shortest two's complement, without the sign. */
export function bitLength(value: bigint): number {
  return unsignedBits(numbers.checkBigInt(value, "the number") < 0n ? ~value : value);
}

/** Java's `value.mod(modulus)`, which unlike `%` is never negative. */
export function mod(value: bigint, modulus: bigint): bigint {
  if (numbers.checkBigInt(modulus, "the modulus") <= 0n) {
    throw new IllegalArgumentException("Cannot use a modulus below 1: pass a positive one");
  }
  return (numbers.checkBigInt(value, "the number") % modulus + modulus) % modulus;
}

/** Java's `value.modInverse(modulus)`. */
export function modInverse(value: bigint, modulus: bigint): bigint {
  const reduced = mod(value, modulus);
  if (numbers.gcd(reduced, modulus) === 1n) return reduced && numbers.modInverse(reduced, modulus);
  throw new IllegalArgumentException(
    "Cannot invert the number: pass one that has no factor in common with the modulus",
  );
}

/**
 * Java's `base.modPow(exponent, modulus)`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { modPow } from "@merlon/merlon";
 *
 * assertEquals([modPow(3n, 4n, 7n), modPow(3n, -1n, 7n)], [4n, 5n]);
 * ```
 */
export function modPow(base: bigint, exponent: bigint, modulus: bigint): bigint {
  if (numbers.checkBigInt(exponent, "the exponent") < 0n) {
    return modPow(modInverse(base, modulus), -exponent, modulus);
  }
  const reduced = mod(base, modulus);
  return modulus === 1n ? 0n : numbers.modPow(reduced, exponent, modulus);
}
