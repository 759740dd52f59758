import { refusingWith } from "@merlon/encodings/der";
import {
  modPow,
  randomBits,
  randomInRange,
  randomSafePrime,
  wrongRequest,
} from "@merlon/asymmetric";
import {
  InvalidAlgorithmParameterException,
  InvalidParameterException,
  type RandomSource,
} from "@merlon/core";
import { lazy, listChoices, systemRandom } from "@merlon/core/internal";
import { KeyPair, type KeyPairGeneratorSpi } from "@merlon/jce";
import { checkGroup, MIN_BITS } from "./group.ts";
import { ElGamalPrivateKey, ElGamalPublicKey } from "./keys.ts";
import { MODP_OFFSETS, modpPrime } from "./modp.ts";
import { ElGamalParameterSpec } from "./specs.ts";

/** Finding a safe prime above this size would take minutes. */
const MAX_SEARCHED_BITS = 1024;
const DEFAULT_BITS = 2048;

/** The group of a size. A new one is searched for at its first use. */
function groupOfSize(bits: number, random: RandomSource): () => ElGamalParameterSpec {
  if (Number.isInteger(bits) && bits >= MIN_BITS && bits <= MAX_SEARCHED_BITS) {
    // 4 is a square, so it generates the subgroup of prime order.
    return lazy(() => new ElGamalParameterSpec(randomSafePrime(bits, random), 4n));
  }
  if (MODP_OFFSETS.has(bits)) return lazy(() => new ElGamalParameterSpec(modpPrime(bits)!, 2n));
  const fixed = [...MODP_OFFSETS.keys()].filter((size) => size > MAX_SEARCHED_BITS);
  const sizes = listChoices([`${MIN_BITS} to ${MAX_SEARCHED_BITS}`, ...fixed]);
  throw new InvalidParameterException(
    `Cannot make a ${bits}-bit ElGamal key: use ${sizes} bits, or pass an ElGamalParameterSpec`,
  );
}

/** Makes ElGamal key pairs: by default in the 2,048-bit group of RFC 3526. */
export class ElGamalKeyPairGenerator implements KeyPairGeneratorSpi {
  #random = systemRandom;
  #group = groupOfSize(DEFAULT_BITS, systemRandom);

  /** Takes a size in bits or an `ElGamalParameterSpec`. */
  initialize(request: number | object | null, random: RandomSource): void {
    if (request instanceof ElGamalParameterSpec) {
      refusingWith(InvalidAlgorithmParameterException, () => checkGroup(request));
      this.#group = () => request;
    } else if (request === null || typeof request === "number") {
      this.#group = groupOfSize(request ?? DEFAULT_BITS, random);
    } else throw wrongRequest(request, "ElGamal", "an ElGamalParameterSpec");
    this.#random = random;
  }

  /** Makes a key pair. */
  generateKeyPair(): KeyPair {
    const group = this.#group();
    const p = group.getP();
    const l = BigInt(group.getL());
    const x = l > 0n && 1n << l < p
      ? randomBits(group.getL(), this.#random) | 1n << (l - 1n)
      : randomInRange(2n, p - 2n, this.#random);
    return new KeyPair(
      new ElGamalPublicKey(modPow(group.getG(), x, p), group),
      new ElGamalPrivateKey(x, group),
    );
  }
}
