// The signature of a certificate, through the registered providers.

import type { CertificateParts } from "@merlon/asymmetric";
import { CertificateException, SignatureException } from "@merlon/core";
import { constantTimeEqual } from "@merlon/core/internal";
import { type DerValue, refusingWith, Tag } from "@merlon/encodings/der";
import { AlgorithmParameters, type ProviderChoice, type PublicKey, Signature } from "@merlon/jce";

const PSS_OID = "1.2.840.113549.1.1.10";

/** An algorithm's identifier, and the DER of its parameters unless they are absent or NULL. */
function algorithmOf(value: DerValue): { oid: string; parameters?: Uint8Array } {
  const { oid, parameters } = value.algorithm();
  return { oid, parameters: parameters?.tag === Tag.NULL ? undefined : parameters?.encoded };
}

/** Refuses a certificate whose unsigned statement of its algorithm is not the signed one. */
export function checkAlgorithms({ algorithms }: CertificateParts): void {
  const [inner, outer] = algorithms.map(algorithmOf);
  const none = new Uint8Array(0);
  const isSame = inner.oid === outer.oid &&
    constantTimeEqual(inner.parameters ?? none, outer.parameters ?? none);
  if (!isSame) throw algorithms[1].refusal("it names two different signature algorithms");
}

/** Throws unless the owner of `key` signed the certificate. */
export function verifySignature(
  parts: CertificateParts,
  key: PublicKey,
  provider: ProviderChoice,
): void {
  const { oid, parameters } = algorithmOf(parts.algorithms[0]);
  const verifier = Signature.getInstance(oid, provider);
  verifier.initVerify(key);
  if (oid === PSS_OID && parameters) {
    const settings = AlgorithmParameters.getInstance(PSS_OID);
    refusingWith(CertificateException, () => settings.init(parameters));
    verifier.setParameter(settings.getParameterSpec(Object));
  }
  verifier.update(parts.signed.encoded);
  if (verifier.verify(parts.signature.bits())) return;
  throw new SignatureException(
    "The certificate's signature does not match: the key is not its issuer's, or it was changed",
  );
}
