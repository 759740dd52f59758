import { InvalidParameterException } from "@merlon/core";
import { systemRandom } from "@merlon/core/internal";
import { ECGenParameterSpec } from "@merlon/ec";
import { EcKeyPairGenerator } from "@merlon/ec/internal";
import type { KeyPairGeneratorSpi } from "@merlon/jce";

const BITS = 256;

/** Makes EC key pairs, which are on sm2p256v1 unless a specification names another curve. */
export function sm2Generator(): KeyPairGeneratorSpi {
  const generator = new EcKeyPairGenerator("BC");
  const curve = new ECGenParameterSpec("sm2p256v1");
  generator.initialize(curve, systemRandom);
  return {
    initialize(request, random) {
      if (typeof request === "number" && request !== BITS) {
        throw new InvalidParameterException(
          `Cannot make a ${request}-bit SM2 key: use ${BITS} bits`,
        );
      }
      generator.initialize(request === BITS ? curve : request ?? curve, random);
    },
    generateKeyPair: () => generator.generateKeyPair(),
  };
}
