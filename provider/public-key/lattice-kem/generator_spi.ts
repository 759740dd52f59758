import { InvalidAlgorithmParameterException, InvalidParameterException } from "@merlon/core";
import { describeType, listChoices, randomBytes, systemRandom } from "@merlon/core/internal";
import { type AlgorithmParameterSpec, KeyPair, type KeyPairGeneratorSpi } from "@merlon/jce";
import { KEY_SEED_SIZE } from "@merlon/lattice";
import { LatticePrivateKey, LatticePublicKey } from "./keys.ts";
import { NamedParameterSpec } from "./parameter_specs.ts";
import { type KeyFamily, type Variant, variantNamed } from "./variants.ts";

function requested(family: KeyFamily, request: number | AlgorithmParameterSpec): Variant {
  const isNamed = request instanceof NamedParameterSpec;
  const variant = isNamed && variantNamed(family, request);
  if (variant) return variant;
  const names = listChoices(family.variants.map(({ kem }) => kem.name));
  const refusal = (received: string) =>
    `Cannot generate ${family.name} keys from ${received}: pass a NamedParameterSpec for ${names}`;
  if (typeof request === "number") throw new InvalidParameterException(refusal("a size in bits"));
  throw new InvalidAlgorithmParameterException(
    refusal(isNamed ? `the parameter set "${request.getName()}"` : describeType(request)),
  );
}

/** The `KeyPairGenerator` of a family. */
export function generatorSpi(family: KeyFamily): KeyPairGeneratorSpi {
  let variant = family.variants[0], source = systemRandom;
  return {
    initialize(request, random) {
      if (request !== null) variant = requested(family, request);
      source = random;
    },

    generateKeyPair() {
      const seed = randomBytes(KEY_SEED_SIZE, source), label = family.label ?? variant.kem.name;
      const { publicKey, privateKey } = variant.kem.generateKeyPair(seed);
      const material = { seed, expanded: privateKey };
      return new KeyPair(
        new LatticePublicKey(label, variant, publicKey),
        new LatticePrivateKey(label, variant, material, material),
      );
    },
  };
}
