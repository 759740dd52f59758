import { privateKeyFor, publicKeyFor, secretOf } from "@merlon/asymmetric";
import { InvalidAlgorithmParameterException, type RandomSource } from "@merlon/core";
import { describeType, randomBytes } from "@merlon/core/internal";
import type { AlgorithmParameterSpec, KEMSpi } from "@merlon/jce";
import { type RawEncapsulation, type RawKem, SEED_SIZE } from "@merlon/lattice";
import type { LatticeCodec } from "./codec.ts";
import { variantOf } from "./keys.ts";

/** Encapsulates with randomness from `random`. */
export function encapsulate(
  kem: RawKem,
  publicKey: Uint8Array,
  random: RandomSource,
): RawEncapsulation {
  const randomness = randomBytes(SEED_SIZE, random);
  try {
    return kem.encapsulate(publicKey, randomness);
  } finally {
    randomness.fill(0);
  }
}

/** Refuses any parameters: the key decides the parameter set. */
export function checkNoParameters(parameters: AlgorithmParameterSpec | null, name: string): void {
  if (parameters === null) return;
  throw new InvalidAlgorithmParameterException(
    `Cannot use ${describeType(parameters)} with ${name}: pass only a key`,
  );
}

/** The `KEM` for a codec's keys. */
export function kemSpi(codec: LatticeCodec): KEMSpi {
  return {
    engineNewEncapsulator(given, parameters, random) {
      const key = publicKeyFor(codec, given, `to encapsulate with ${codec.name}`);
      checkNoParameters(parameters, codec.name);
      const { kem } = variantOf(key)!;
      const publicKey = key.getPublicData();
      return {
        secretSize: kem.secretSize,
        encapsulationSize: kem.encapsulationSize,
        encapsulate: () => encapsulate(kem, publicKey, random),
      };
    },

    engineNewDecapsulator(given, parameters) {
      const key = privateKeyFor(codec, given, `to decapsulate with ${codec.name}`);
      checkNoParameters(parameters, codec.name);
      const { kem } = variantOf(key)!;
      return {
        secretSize: kem.secretSize,
        encapsulationSize: kem.encapsulationSize,
        // A decapsulator cannot be wiped, so it keeps no copy: destroying the key ends it too.
        decapsulate: (encapsulation) => kem.decapsulate(encapsulation, secretOf(key).expanded),
      };
    },
  };
}
