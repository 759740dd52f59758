import { InvalidAlgorithmParameterException, type RandomSource } from "@merlon/core";
import { describeType, systemRandom } from "@merlon/core/internal";
import { Field } from "@merlon/mceliece/goppa";
import type { KeyPair, KeyPairGeneratorSpi } from "@merlon/jce";
import { generateCca2Keys, generatePlainKeys } from "@merlon/mceliece";
import { CCA2_KEYS } from "./cca2_keys.ts";
import { findDigest } from "@merlon/symmetric/digests";
import { keyHashes } from "./hashes.ts";
import { PLAIN_KEYS } from "./plain_keys.ts";
import {
  type CodeSpec,
  McElieceCCA2KeyGenParameterSpec,
  McElieceKeyGenParameterSpec,
} from "./specs.ts";

function generatorSpi<Spec extends CodeSpec>(
  name: string,
  Spec: new () => Spec,
  generate: (field: Field, spec: Spec, random: RandomSource) => KeyPair,
): KeyPairGeneratorSpi {
  let spec = new Spec();
  let source = systemRandom;
  return {
    initialize(request, random) {
      // In Bouncy Castle any size in bits gives the default code.
      const wanted = request === null || typeof request === "number" ? new Spec() : request;
      if (!(wanted instanceof Spec)) {
        throw new InvalidAlgorithmParameterException(
          `Cannot make ${name} keys from ${describeType(request)}: pass a ${Spec.name}`,
        );
      }
      spec = wanted;
      source = random;
    },
    generateKeyPair: () => generate(new Field(spec.getFieldPoly()), spec, source),
  };
}

/** The `KeyPairGenerator` of the plain cipher. */
export function plainGenerator(): KeyPairGeneratorSpi {
  return generatorSpi<McElieceKeyGenParameterSpec>(
    PLAIN_KEYS.format.name,
    McElieceKeyGenParameterSpec,
    (field, spec, random) => PLAIN_KEYS.pairOf(generatePlainKeys(field, spec.getT(), random)),
  );
}

/** The `KeyPairGenerator` of the CCA2 ciphers. */
export function cca2Generator(): KeyPairGeneratorSpi {
  return generatorSpi<McElieceCCA2KeyGenParameterSpec>(
    CCA2_KEYS.format.name,
    McElieceCCA2KeyGenParameterSpec,
    (field, spec, random) =>
      CCA2_KEYS.pairOf(
        generateCca2Keys(field, spec.getT(), findDigest(keyHashes(), spec.getDigest())!, random),
      ),
  );
}
