import { bitLength, refusingWith } from "@merlon/encodings/der";
import { drawUntil, gcd, modInverse, randomPrime, wrongRequest } from "@merlon/asymmetric";
import {
  InvalidAlgorithmParameterException,
  InvalidParameterException,
  type RandomSource,
} from "@merlon/core";
import { type ExceptionClass, systemRandom } from "@merlon/core/internal";
import { KeyPair, type KeyPairGeneratorSpi } from "@merlon/jce";
import type { RsaFamily } from "./codec.ts";
import { plainKeyType, type RsaKeyType } from "./key_type.ts";
import { RSAPrivateCrtKey, RSAPublicKey } from "./keys.ts";
import { exponentFault, MAX_BITS, type PrivateNumbers } from "./numbers.ts";
import { RSAKeyGenParameterSpec } from "./specs.ts";

const MIN_NEW_BITS = 512;
const DEFAULT_BITS = 2048;

/**
 * Two random primes and their exponents. It draws from `random` as JDK 17 does, so that a seeded
 * generator gives Java's key. From 2,048 bits on, those are the conditions of FIPS 186.
 */
export function generateNumbers(bits: number, e: bigint, random: RandomSource): PrivateNumbers {
  const half = (bits + 1) >> 1;
  const leastSquare = bits >= 2048 && bits % 2 === 0 ? 1n << BigInt(bits - 1) : 0n;
  const prime = (size: number, suits: (prime: bigint) => boolean) =>
    drawUntil(() => {
      const found = randomPrime(size, random);
      return found ** 2n > leastSquare && gcd(found - 1n, e) === 1n && suits(found)
        ? found
        : undefined;
    });
  return drawUntil(() => {
    const p = prime(half, () => true);
    const q = prime(bits - half, (q) => (p - q) ** 2n > 1n << BigInt(2 * (half - 100)));
    const n = p * q;
    if (bitLength(n) !== bits || e >= n) return undefined;
    const d = modInverse(e, (p - 1n) * (q - 1n) / gcd(p - 1n, q - 1n));
    if (bitLength(d) <= half) return undefined;
    return { n, e, d, p, q, dp: d % (p - 1n), dq: d % (q - 1n), qInverse: modInverse(q, p) };
  }, 64);
}

/** Refuses a size or a public exponent that no new key may have. */
export function checkRequest(bits: number, exponent: bigint, Refusal: ExceptionClass): void {
  const fault = Number.isInteger(bits) && bits >= MIN_NEW_BITS && bits <= MAX_BITS
    ? exponentFault(exponent, bits)
    : `use ${MIN_NEW_BITS} to ${MAX_BITS} bits`;
  if (fault) throw new Refusal(`Cannot make a ${bits}-bit RSA key: ${fault}`);
}

/** Makes RSA key pairs: by default of 2,048 bits, with the exponent 65537. */
export class RsaKeyPairGenerator implements KeyPairGeneratorSpi {
  readonly #typeFor: RsaFamily["typeFor"];
  #type: RsaKeyType;
  #bits = DEFAULT_BITS;
  #exponent = RSAKeyGenParameterSpec.F4;
  #random = systemRandom;

  /** `typeFor` says what the keys are for; by default anything. */
  constructor(typeFor: RsaFamily["typeFor"] = plainKeyType) {
    this.#typeFor = typeFor;
    this.#type = typeFor(null);
  }

  /** Takes a size in bits or an `RSAKeyGenParameterSpec`. */
  initialize(request: number | object | null, random: RandomSource): void {
    if (request instanceof RSAKeyGenParameterSpec) {
      const type = refusingWith(
        InvalidAlgorithmParameterException,
        () => this.#typeFor(request.getKeyParams()),
      );
      this.#set(
        request.getKeysize(),
        request.getPublicExponent(),
        InvalidAlgorithmParameterException,
      );
      this.#type = type;
    } else if (request === null || typeof request === "number") {
      this.#set(request ?? DEFAULT_BITS, RSAKeyGenParameterSpec.F4, InvalidParameterException);
      this.#type = this.#typeFor(null);
    } else throw wrongRequest(request, "RSA", "an RSAKeyGenParameterSpec");
    this.#random = random;
  }

  /** Makes a key pair. */
  generateKeyPair(): KeyPair {
    const numbers = generateNumbers(this.#bits, this.#exponent, this.#random);
    return new KeyPair(
      new RSAPublicKey(numbers, undefined, this.#type),
      new RSAPrivateCrtKey(numbers, undefined, this.#type),
    );
  }

  #set(bits: number, exponent: bigint, Refusal: ExceptionClass): void {
    checkRequest(bits, exponent, Refusal);
    this.#bits = bits;
    this.#exponent = exponent;
  }
}
