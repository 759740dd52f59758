import { bitLength, refusingWith, toBigInt } from "@merlon/encodings/der";
import { drawUntil, wrongRequest } from "@merlon/asymmetric";
import {
  InvalidAlgorithmParameterException,
  InvalidParameterException,
  type RandomSource,
} from "@merlon/core";
import { listChoices, randomBytes, systemRandom } from "@merlon/core/internal";
import { KeyPair, type KeyPairGeneratorSpi } from "@merlon/jce";
import { groupOf } from "./group.ts";
import { ECPrivateKey, ECPublicKey, writePrivateKey } from "./keys.ts";
import { curveNamed, preferName } from "./named_curves.ts";
import { ECGenParameterSpec, ECParameterSpec } from "./specs.ts";

const SIZES = [192, 224, 239, 256, 384, 521];
const DEFAULT_SIZE = 256;

function domainOfSize(bits: number): ECParameterSpec {
  if (!SIZES.includes(bits)) {
    throw new InvalidParameterException(
      `Cannot make a ${bits}-bit EC key: use ${listChoices(SIZES)} bits, or an ECGenParameterSpec`,
    );
  }
  return curveNamed(bits === 239 ? "prime239v1" : `P-${bits}`, InvalidParameterException).spec;
}

/** A private value as the JDK draws it: 64 bits more than the order has, little-endian, reduced. */
function jdkScalar(order: bigint, random: RandomSource): bigint {
  const bits = bitLength(order) + 64;
  return drawUntil(() => {
    const seed = randomBytes((bits + 7) >> 3, random).reverse();
    const scalar = BigInt.asUintN(bits, toBigInt(seed)) % order;
    seed.fill(0);
    return scalar || undefined;
  });
}

/** Makes EC key pairs: by default on secp256r1. */
export class EcKeyPairGenerator implements KeyPairGeneratorSpi {
  readonly #isBc: boolean;
  #domain = domainOfSize(DEFAULT_SIZE);
  #random = systemRandom;

  /** SunJCE encodes a known curve by name even if it was given as numbers. */
  constructor(provider: "SunJCE" | "BC") {
    this.#isBc = provider === "BC";
  }

  /** Takes a size in bits, an `ECGenParameterSpec` or an `ECParameterSpec`. */
  initialize(request: number | object | null, random: RandomSource): void {
    let domain: ECParameterSpec;
    if (request instanceof ECGenParameterSpec) {
      domain = curveNamed(request.getName(), InvalidAlgorithmParameterException).spec;
    } else if (request instanceof ECParameterSpec) {
      domain = this.#isBc ? request : preferName(request);
    } else if (request === null || typeof request === "number") {
      domain = domainOfSize(request ?? DEFAULT_SIZE);
    } else throw wrongRequest(request, "EC", "an ECGenParameterSpec");
    refusingWith(InvalidAlgorithmParameterException, () => groupOf(domain));
    this.#domain = domain;
    this.#random = random;
  }

  /** Makes a key pair. The private key holds the public point too, which some readers insist on. */
  generateKeyPair(): KeyPair {
    const domain = this.#domain;
    const group = groupOf(domain);
    const scalar = this.#isBc
      ? group.randomScalar(this.#random)
      : jdkScalar(group.order, this.#random);
    const publicPoint = group.multiplier(scalar).publicPoint();
    const encoded = writePrivateKey(scalar, domain, { repeatsDomain: this.#isBc, publicPoint });
    return new KeyPair(
      new ECPublicKey(group.decode(publicPoint)!, domain),
      new ECPrivateKey(scalar, domain, encoded),
    );
  }
}
