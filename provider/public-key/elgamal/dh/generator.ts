import { drawUntil, modPow, randomBits, wrongRequest } from "@merlon/asymmetric";
import {
  InvalidAlgorithmParameterException,
  InvalidParameterException,
  type RandomSource,
} from "@merlon/core";
import { listChoices, systemRandom } from "@merlon/core/internal";
import { bitLength, refusingWith } from "@merlon/encodings/der";
import { KeyPair, type KeyPairGeneratorSpi } from "@merlon/jce";
import { modpPrime } from "../modp.ts";
import { DHParameterSpec } from "../specs.ts";
import { checkDhGroup } from "./group.ts";
import { DHPrivateKey, DHPublicKey } from "./keys.ts";

const DEFAULT_BITS = 2048;

/** The JDK's groups: for each size in bits, the size of a private exponent. */
const EXPONENT_BITS: Readonly<Record<number, number>> = {
  512: 160,
  768: 160,
  1024: 160,
  1536: 160,
  2048: 224,
  3072: 256,
  4096: 304,
  6144: 352,
  8192: 400,
};

/** The safe prime that OpenJDK 17 gives for 512 bits. The larger ones are those of the RFCs. */
const PRIME_512 = "ffffffffffffffff8b479b3a6e8de86c294188f0bf2cd86cdb950adb36d0f61f" +
  "d51e46f69c99ed95abe5a7bbb230a6ed1d0b4506b5317284ffffffffffffffff";

function groupOfSize(bits: number): DHParameterSpec {
  if (bits in EXPONENT_BITS) {
    return new DHParameterSpec(
      modpPrime(bits) ?? BigInt(`0x${PRIME_512}`),
      2n,
      EXPONENT_BITS[bits],
    );
  }
  throw new InvalidParameterException(
    `Cannot make a ${bits}-bit DH key: use ${
      listChoices(Object.keys(EXPONENT_BITS))
    } bits, or pass a DHParameterSpec`,
  );
}

/** The caller's group, with the JDK's size of exponent for a prime that may not be a safe one. */
function withExponentSize(group: DHParameterSpec): DHParameterSpec {
  const bits = bitLength(group.getP());
  const size = Math.min(bits - 1, Math.max(bits >= 2048 ? 1024 : bits >> 1, 384));
  return new DHParameterSpec(group.getP(), group.getG(), group.getL() || size);
}

/** Makes Diffie–Hellman key pairs: by default in the 2,048-bit group of RFC 3526. */
export class DhKeyPairGenerator implements KeyPairGeneratorSpi {
  #group: DHParameterSpec | undefined;
  #random = systemRandom;

  /** Takes a size in bits or a `DHParameterSpec`. */
  initialize(request: number | object | null, random: RandomSource): void {
    if (request instanceof DHParameterSpec) {
      refusingWith(InvalidAlgorithmParameterException, () => checkDhGroup(request));
      this.#group = withExponentSize(request);
    } else if (request === null || typeof request === "number") {
      this.#group = groupOfSize(request ?? DEFAULT_BITS);
    } else throw wrongRequest(request, "DH", "a DHParameterSpec");
    this.#random = random;
  }

  /** Makes a key pair, whose private exponent has exactly the group's number of bits (PKCS #3). */
  generateKeyPair(): KeyPair {
    const group = this.#group!;
    const p = group.getP();
    const x = drawUntil(() => {
      const drawn = randomBits(group.getL(), this.#random);
      return drawn >> BigInt(group.getL() - 1) === 1n && drawn < p - 1n ? drawn : undefined;
    }, 4096);
    return new KeyPair(
      new DHPublicKey(modPow(group.getG(), x, p), group),
      new DHPrivateKey(x, group),
    );
  }
}
