import { bitLength, toBigInt } from "@merlon/encodings/der";
import { IllegalArgumentException, ProviderException, type RandomSource } from "@merlon/core";
import { describeType, randomBytes } from "@merlon/core/internal";
import * as modular from "@noble/curves/abstract/modular.js";

/** Returns `value` if it is a `bigint`. `what` names it in the error: "the modulus". */
export function checkBigInt(value: unknown, what: string): bigint {
  if (typeof value === "bigint") return value;
  throw new IllegalArgumentException(`Cannot use ${describeType(value)} as ${what}: pass a bigint`);
}

/** Up to here, as for RSA's public exponent, the library's table of powers costs more than it saves. */
const SHORT_EXPONENT = 0xffffffffn;

/** `base` to the power `exponent`, modulo `modulus`. */
export function modPow(base: bigint, exponent: bigint, modulus: bigint): bigint {
  if (exponent < 1n || exponent > SHORT_EXPONENT) {
    return modular.pow(base, exponent, modulus) % modulus;
  }
  let power = base % modulus;
  for (const bit of exponent.toString(2).slice(1)) {
    power = power * power % modulus;
    if (bit === "1") power = power * base % modulus;
  }
  return power;
}

/** The inverse of `value` modulo `modulus`, with which it must have no common factor. */
export function modInverse(value: bigint, modulus: bigint): bigint {
  return modular.invert(value, modulus);
}

/** The greatest common divisor. */
export function gcd(a: bigint, b: bigint): bigint {
  while (b > 0n) [a, b] = [b, a % b];
  return a;
}

/** A uniform number of at most `bits` bits. */
export function randomBits(bits: number, random?: RandomSource): bigint {
  const bytes = randomBytes((bits + 7) >> 3, random);
  const value = BigInt.asUintN(bits, toBigInt(bytes));
  bytes.fill(0);
  return value;
}

/** Calls `draw` until it gives a value. A source of randomness that is stuck must not hang it. */
export function drawUntil<T>(draw: () => T | undefined, attempts = 256): T {
  for (let i = 0; i < attempts; i++) {
    const value = draw();
    if (value !== undefined) return value;
  }
  throw new ProviderException("The source of randomness repeats itself: pass a SecureRandom");
}

/** A uniform number from `min` to `max`, for a `min` that is small beside `max`. */
export function randomInRange(min: bigint, max: bigint, random?: RandomSource): bigint {
  return drawUntil(() => {
    const value = randomBits(bitLength(max), random);
    return value >= min && value <= max ? value : undefined;
  });
}
