import {
  malformedSignature,
  privateKeyFor,
  publicKeyFor,
  secretOf,
  type SignatureScheme,
  WholeMessage,
} from "@merlon/asymmetric";
import { InvalidAlgorithmParameterException, InvalidKeyException } from "@merlon/core";
import { describeType } from "@merlon/core/internal";
import { curveCodec, type CurveFamily } from "./codec.ts";
import type { EdwardsCurve } from "./curves.ts";
import {
  edBackend,
  type EdPublic,
  edPublic,
  edSign,
  type EdVariant,
  edVerify,
  isWellFormed,
} from "./eddsa.ts";
import { curveOf, type EdECPrivateKey, type EdECPublicKey } from "./keys.ts";
import { EdDSAParameterSpec } from "./parameter_specs.ts";

/** Validating a point takes longer than a host needs to verify, so it is done once for each key. */
const validated = new WeakMap<EdECPublicKey, EdPublic>();

function validate(key: EdECPublicKey): EdPublic {
  const valid = validated.get(key) ?? edPublic(curveOf(key)!, key.getPointEncoding());
  if (!valid) {
    throw new InvalidKeyException(
      `Cannot use an ${key} that is no point of the curve, or one of small order: pass an undamaged key`,
    );
  }
  validated.set(key, valid);
  return valid;
}

/** The scheme of one name. */
export function eddsaScheme(
  family: CurveFamily<EdECPublicKey, EdECPrivateKey>,
): SignatureScheme<EdVariant> {
  const codec = curveCodec(family);
  return {
    accept(spec) {
      if (spec instanceof EdDSAParameterSpec && spec.getCurveName() === null) {
        return { prehash: spec.isPrehash(), context: spec.getContext() ?? undefined };
      }
      throw new InvalidAlgorithmParameterException(
        `Cannot use ${
          describeType(spec)
        } with ${family.name}: pass new EdDSAParameterSpec(prehash, context)`,
      );
    },
    signing(given, _, variant = {}) {
      const key = privateKeyFor(codec, given, `to sign with ${family.name}`);
      const curve = curveOf<EdwardsCurve>(key)!;
      const message = new WholeMessage();
      return {
        message,
        backend: () => edBackend(curve, variant, false),
        // It keeps no copy of the key: destroying the key ends it too.
        sign: () => edSign(curve, secretOf(key), message.finish(), variant),
      };
    },
    verifying(given, variant = {}) {
      const key = validate(publicKeyFor(codec, given, `to verify with ${family.name}`));
      const message = new WholeMessage();
      return {
        message,
        backend: () => edBackend(key.curve, variant, true),
        verify(signature) {
          if (edVerify(key, message.finish(), signature, variant)) return true;
          if (family.provider === "BC" || isWellFormed(key.curve, signature)) return false;
          throw malformedSignature(
            `one of ${key.curve.name} is a point and a number below the order, in ${
              2 * key.curve.keySize
            } bytes`,
          );
        },
      };
    },
  };
}
