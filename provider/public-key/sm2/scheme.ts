import { DSS_DER, privateKeyFor, publicKeyFor, type SignatureScheme } from "@merlon/asymmetric";
import { type Digest, InvalidAlgorithmParameterException, InvalidKeyException } from "@merlon/core";
import { describeType } from "@merlon/core/internal";
import type { ECParameterSpec } from "@merlon/ec";
import { EC_KEYS } from "@merlon/ec/internal";
import { SM2ParameterSpec } from "./parameters.ts";
import { type Sm2Settings, sm2Signing, sm2Verifying } from "./signature.ts";

/** The JCE's SM2 signature over one digest. Its setting is the user ID. */
export function sm2Scheme(hash: { create(): Digest }): SignatureScheme<Uint8Array> {
  function settings(domain: ECParameterSpec, id?: Uint8Array): Sm2Settings {
    return { domain, id, digest: hash.create(), encoding: DSS_DER };
  }
  return {
    accept(spec) {
      if (spec instanceof SM2ParameterSpec) return spec.getID();
      throw new InvalidAlgorithmParameterException(
        `Cannot use ${describeType(spec)} with SM2: pass an SM2ParameterSpec`,
      );
    },
    signing(given, random, id) {
      const key = privateKeyFor(EC_KEYS, given, "to sign with SM2");
      const signer = { key, d: key.getS(), random };
      return sm2Signing(settings(key.getParams(), id), signer, InvalidKeyException);
    },
    verifying(given, id) {
      const key = publicKeyFor(EC_KEYS, given, "to verify with SM2");
      return sm2Verifying(settings(key.getParams(), id), key.getW());
    },
  };
}
