import { bitLength } from "@merlon/encodings/der";
import { drawUntil, gcd, modInverse, randomPrime, wrongRequest } from "@merlon/asymmetric";
import {
  InvalidAlgorithmParameterException,
  InvalidParameterException,
  type RandomSource,
} from "@merlon/core";
import { type ExceptionClass, systemRandom } from "@merlon/core/internal";
import { KeyPair, type KeyPairGeneratorSpi } from "@merlon/jce";
import { RSAPrivateCrtKey, RSAPublicKey } from "./keys.ts";
import { exponentFault, MAX_BITS, type PrivateNumbers } from "./numbers.ts";
import { RSAKeyGenParameterSpec } from "./specs.ts";

const MIN_NEW_BITS = 512, DEFAULT_BITS = 2048;

/** Two random primes and their exponents, under the conditions of FIPS 186-5, A.1.1. */
function generateNumbers(bits: number, e: bigint, random: RandomSource): PrivateNumbers {
  const half = bits >> 1, suits = (prime: bigint) => gcd(prime - 1n, e) === 1n;
  return drawUntil(() => {
    const [a, b] = [bits - half, half].map((size) => randomPrime(size, random, suits));
    const [p, q] = a > b ? [a, b] : [b, a], n = p * q;
    if (bitLength(p - q) <= half - 100 || e >= n) return undefined;
    const d = modInverse(e, (p - 1n) * (q - 1n) / gcd(p - 1n, q - 1n));
    if (bitLength(d) <= half) return undefined;
    return { n, e, d, p, q, dp: d % (p - 1n), dq: d % (q - 1n), qInverse: modInverse(q, p) };
  }, 8);
}

/** Makes RSA key pairs: by default of 2,048 bits, with the exponent 65537. */
export class RsaKeyPairGenerator implements KeyPairGeneratorSpi {
  #bits = DEFAULT_BITS;
  #exponent = RSAKeyGenParameterSpec.F4;
  #random = systemRandom;

  /** Takes a size in bits or an `RSAKeyGenParameterSpec`. */
  initialize(request: number | object | null, random: RandomSource): void {
    if (request instanceof RSAKeyGenParameterSpec) {
      this.#set(
        request.getKeysize(),
        request.getPublicExponent(),
        InvalidAlgorithmParameterException,
      );
    } else if (request === null || typeof request === "number") {
      this.#set(request ?? DEFAULT_BITS, RSAKeyGenParameterSpec.F4, InvalidParameterException);
    } else throw wrongRequest(request, "RSA", "an RSAKeyGenParameterSpec");
    this.#random = random;
  }

  /** Makes a key pair. */
  generateKeyPair(): KeyPair {
    const numbers = generateNumbers(this.#bits, this.#exponent, this.#random);
    return new KeyPair(new RSAPublicKey(numbers), new RSAPrivateCrtKey(numbers));
  }

  #set(bits: number, exponent: bigint, Refusal: ExceptionClass): void {
    const fault = Number.isInteger(bits) && bits >= MIN_NEW_BITS && bits <= MAX_BITS
      ? exponentFault(exponent, bits)
      : `use ${MIN_NEW_BITS} to ${MAX_BITS} bits`;
    if (fault) throw new Refusal(`Cannot make a ${bits}-bit RSA key: ${fault}`);
    this.#bits = bits;
    this.#exponent = exponent;
  }
}
