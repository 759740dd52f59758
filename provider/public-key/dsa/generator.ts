import { drawUntil, modPow, randomBits, wrongRequest } from "@merlon/asymmetric";
import {
  InvalidAlgorithmParameterException,
  InvalidParameterException,
  type RandomSource,
} from "@merlon/core";
import { listChoices, systemRandom } from "@merlon/core/internal";
import { bitLength, refusingWith } from "@merlon/encodings/der";
import { KeyPair, type KeyPairGeneratorSpi } from "@merlon/jce";
import { defaultGroup, groupSizes } from "./default_groups.ts";
import { checkGroup } from "./group.ts";
import { DSAPrivateKey, DSAPublicKey } from "./keys.ts";
import { DSAParameterSpec } from "./specs.ts";

const DEFAULT_BITS = 2048;

function groupFor(request: number | object): DSAParameterSpec {
  if (request instanceof DSAParameterSpec) {
    return refusingWith(InvalidAlgorithmParameterException, () => checkGroup(request));
  }
  if (typeof request !== "number") throw wrongRequest(request, "DSA", "a DSAParameterSpec");
  const group = defaultGroup(request);
  if (group) return group;
  throw new InvalidParameterException(
    `Cannot make a ${request}-bit DSA key: use ${
      listChoices(groupSizes())
    } bits, or pass a DSAParameterSpec`,
  );
}

/** Makes DSA key pairs: by default in the JDK's group of 2,048 bits. */
export class DsaKeyPairGenerator implements KeyPairGeneratorSpi {
  #group: DSAParameterSpec | undefined;
  #random = systemRandom;

  /** Takes a size in bits or a `DSAParameterSpec`. */
  initialize(request: number | object | null, random: RandomSource): void {
    this.#group = groupFor(request ?? DEFAULT_BITS);
    this.#random = random;
  }

  /** Makes a key pair. Like the JDK, it draws a byte for each bit of q, and reduces that. */
  generateKeyPair(): KeyPair {
    const group = this.#group!;
    const q = group.getQ();
    const x = drawUntil(() => randomBits(8 * bitLength(q), this.#random) % q || undefined);
    return new KeyPair(
      new DSAPublicKey(modPow(group.getG(), x, group.getP()), group),
      new DSAPrivateKey(x, group),
    );
  }
}
