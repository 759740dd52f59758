import { NamedParameterSpec, requestedSet } from "@merlon/asymmetric";
import { randomBytes, systemRandom } from "@merlon/core/internal";
import { KeyPair, type KeyPairGeneratorSpi } from "@merlon/jce";
import { type CurveFamily, labelOf, XDH } from "./codec.ts";
import { derivePublic, writePrivateKey } from "./host.ts";
import { EdDSAParameterSpec } from "./parameter_specs.ts";

/** The `KeyPairGenerator` of a family. */
export function curveGenerator(family: CurveFamily): KeyPairGeneratorSpi {
  let curve = family.curves[0];
  let source = systemRandom;
  return {
    initialize(request, random) {
      const name = request instanceof EdDSAParameterSpec ? request.getCurveName() : null;
      const wanted = name === null ? request : new NamedParameterSpec(name);
      if (wanted !== null) curve = requestedSet(family.name, family.curves, wanted);
      source = random;
    },
    generateKeyPair() {
      const drawn = randomBytes(curve.keySize, source);
      // BC stores a key of XDH with the bits that each use would set, and any key with its public key.
      const isBc = family.provider === "BC";
      const secret = isBc && family.kind === XDH ? curve.clamp(drawn) : drawn;
      const publicKey = derivePublic(curve, secret);
      const encoded = writePrivateKey(curve, secret, isBc ? publicKey : undefined);
      const label = labelOf(family, curve);
      const key = new family.kind.private.Key(label, curve, secret, encoded);
      for (const bytes of [drawn, secret, encoded]) bytes.fill(0);
      return new KeyPair(new family.kind.public.Key(label, curve, publicKey), key);
    },
  };
}
