import {
  drawUntil,
  gcd,
  isProbablePrime,
  modPow,
  randomBits,
  randomInRange,
  randomPrime,
} from "@merlon/asymmetric";
import {
  InvalidAlgorithmParameterException,
  InvalidParameterException,
  type RandomSource,
} from "@merlon/core";
import { describeType, systemRandom } from "@merlon/core/internal";
import { bitLength } from "@merlon/encodings/der";
import type { AlgorithmParameterGeneratorSpi } from "@merlon/jce";
import { DSAParameterSpec } from "./specs.ts";

const DEFAULT_BITS = 2048;

/** The size of q that the JDK gives a prime of `bits` bits, if it takes that size. */
function orderBitsFor(bits: number): number | undefined {
  return bits >= 512 && bits <= 1024 && bits % 64 === 0 ? 160 : { 2048: 224, 3072: 256 }[bits];
}

/** A random group with a subgroup of prime order. It keeps no seed to prove how it was made. */
function randomGroup(bits: number, random: RandomSource): DSAParameterSpec {
  const q = randomPrime(orderBitsFor(bits)!, random);
  let smallFactors = 1n;
  for (let n = 3n; n < 2000n; n += 2n) smallFactors *= n / gcd(n, smallFactors);
  const p = drawUntil(() => {
    const drawn = randomBits(bits, random) | 1n << BigInt(bits - 1);
    const candidate = drawn - drawn % (2n * q) + 1n;
    const passes = bitLength(candidate) === bits && gcd(candidate, smallFactors) === 1n &&
      isProbablePrime(candidate, 16);
    return passes ? candidate : undefined;
  }, 32 * bits);
  const g = drawUntil(() => {
    const power = modPow(randomInRange(2n, p - 2n, random), (p - 1n) / q, p);
    return power > 1n ? power : undefined;
  });
  return new DSAParameterSpec(p, q, g);
}

/** Makes groups for DSA, which the JDK uses for DH too. `convert` gives the algorithm's own form. */
export function groupGenerator(
  algorithm: string,
  convert = (group: DSAParameterSpec): object => group,
): AlgorithmParameterGeneratorSpi {
  let bits = DEFAULT_BITS;
  let source = systemRandom;
  return {
    engineInit(request, random) {
      if (typeof request !== "number") {
        throw new InvalidAlgorithmParameterException(
          `Cannot make a ${algorithm} group from ${describeType(request)}: pass a size in bits`,
        );
      }
      if (!orderBitsFor(request)) {
        throw new InvalidParameterException(
          `Cannot make a ${request}-bit ${algorithm} group: use 512 to 1024 bits in steps of 64, 2048 or 3072`,
        );
      }
      bits = request;
      source = random;
    },
    engineGenerateParameters: () => convert(randomGroup(bits, source)),
  };
}
