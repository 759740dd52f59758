import {
  hasSize,
  privateKeyFor,
  publicKeyFor,
  requestedSet,
  secretOf,
  type SignatureScheme,
  wipeForms,
} from "@merlon/asymmetric";
import { InvalidAlgorithmParameterException } from "@merlon/core";
import { copyOf, describeType, EMPTY, randomBytes, systemRandom } from "@merlon/core/internal";
import { KeyPair, type KeyPairGeneratorSpi } from "@merlon/jce";
import { mlDsaCodec } from "./codec.ts";
import { MLDSAPrivateKey, MLDSAPublicKey, setOf } from "./keys.ts";
import { keyHashIn, keyHashOf, Representative } from "./message.ts";
import { labelOf, type MlDsaFamily } from "./sets.ts";
import { ContextParameterSpec, SEED_SIZE } from "./specs.ts";

/** The `KeyPairGenerator` of a family. */
export function mlDsaGenerator(family: MlDsaFamily): KeyPairGeneratorSpi {
  let set = family.sets[0];
  let source = systemRandom;
  return {
    initialize(request, random) {
      if (request !== null) set = requestedSet(family.name, family.sets, request);
      source = random;
    },
    generateKeyPair() {
      const seed = randomBytes(SEED_SIZE, source);
      const { publicKey, secretKey } = set.library.keygen(seed);
      const material = { seed, expanded: secretKey };
      const label = labelOf(family, set);
      const privateKey = new MLDSAPrivateKey(label, set, material, material);
      wipeForms(material);
      return new KeyPair(new MLDSAPublicKey(label, set, publicKey), privateKey);
    },
  };
}

/** The scheme of one name. Its settings are the context. */
export function mlDsaScheme(family: MlDsaFamily): SignatureScheme<Uint8Array> {
  const { name, provider } = family;
  const codec = mlDsaCodec(family);
  return {
    accept(spec) {
      if (spec instanceof ContextParameterSpec) return spec.getContext();
      throw new InvalidAlgorithmParameterException(
        `Cannot use ${describeType(spec)} with ${name}: pass a ContextParameterSpec`,
      );
    },
    signing(given, random, context = EMPTY) {
      const key = privateKeyFor(codec, given, `to sign with ${name}`);
      const { internal } = setOf(key)!.library;
      const message = new Representative(keyHashIn(secretOf(key).expanded), context);
      // Without a source of randomness, BC signs deterministically.
      const source = random ?? (provider === "BC" ? null : systemRandom);
      return {
        message,
        backend: () => "js",
        sign() {
          // It keeps no copy of the key: destroying the key ends it too.
          const options = {
            externalMu: true,
            extraEntropy: source ? randomBytes(SEED_SIZE, source) : false as const,
          };
          return copyOf(internal.sign(message.finish(), secretOf(key).expanded, options));
        },
      };
    },
    verifying(given, context = EMPTY) {
      const key = publicKeyFor(codec, given, `to verify with ${name}`);
      const { internal, lengths } = setOf(key)!.library;
      const publicData = key.getPublicData();
      const message = new Representative(keyHashOf(publicData), context);
      return {
        message,
        backend: () => "js",
        verify: (signature) =>
          hasSize(signature, lengths.signature!, provider) &&
          internal.verify(signature, message.finish(), publicData, { externalMu: true }),
      };
    },
  };
}
