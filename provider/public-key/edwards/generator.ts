import { NamedParameterSpec, requestedSet } from "@merlon/asymmetric";
import { randomBytes, systemRandom } from "@merlon/core/internal";
import { KeyPair, type KeyPairGeneratorSpi } from "@merlon/jce";
import { type CurveFamily, labelOf } from "./codec.ts";
import { type Curve, X25519, X448 } from "./curves.ts";
import { EdDSAParameterSpec } from "./parameter_specs.ts";

/** Sets the bits that X25519 and X448 set before use (RFC 7748, 5). BC stores its keys so. */
function clamp(curve: Curve, secret: Uint8Array): void {
  if (curve === X25519) {
    secret[0] &= 0xf8;
    secret[31] = secret[31] & 0x7f | 0x40;
  } else if (curve === X448) {
    secret[0] &= 0xfc;
    secret[55] |= 0x80;
  }
}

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
      const secret = randomBytes(curve.keySize, source);
      if (family.provider === "BC") clamp(curve, secret);
      const key = new family.kind.private.Key(labelOf(family, curve), curve, secret);
      secret.fill(0);
      return new KeyPair(key.getPublicKey(), key);
    },
  };
}
