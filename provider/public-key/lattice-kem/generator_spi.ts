import { requestedSet } from "@merlon/asymmetric";
import { randomBytes, systemRandom } from "@merlon/core/internal";
import { KeyPair, type KeyPairGeneratorSpi } from "@merlon/jce";
import { KEY_SEED_SIZE } from "@merlon/lattice";
import { LatticePrivateKey, LatticePublicKey } from "./keys.ts";
import type { KeyFamily } from "./variants.ts";

/** The `KeyPairGenerator` of a family. */
export function generatorSpi(family: KeyFamily): KeyPairGeneratorSpi {
  let variant = family.variants[0];
  let source = systemRandom;
  return {
    initialize(request, random) {
      if (request !== null) variant = requestedSet(family.name, family.variants, request);
      source = random;
    },

    generateKeyPair() {
      const seed = randomBytes(KEY_SEED_SIZE, source);
      const label = family.label ?? variant.kem.name;
      const { publicKey, privateKey } = variant.kem.generateKeyPair(seed);
      const material = { seed, expanded: privateKey };
      return new KeyPair(
        new LatticePublicKey(label, variant, publicKey),
        new LatticePrivateKey(label, variant, material, material),
      );
    },
  };
}
