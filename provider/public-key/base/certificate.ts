// The parts of an X.509 certificate that Merlon reads (RFC 5280, 4.1). Nothing here verifies it.

import { type KeyInfo, readPublicKeyInfo } from "./key_info.ts";
import { type DerValue, expectEnd, Tag, takeOptional } from "@merlon/encodings/der";

/** The subject's key and the extensions of a certificate. */
export interface CertificateParts {
  /** The subject's public key. */
  readonly publicKey: KeyInfo;
  /** The value of each extension, by identifier. */
  readonly extensions: ReadonlyMap<string, Uint8Array>;
}

/** Takes a certificate apart, without checking its signature, dates or issuer. */
export function readCertificate(certificate: DerValue): CertificateParts {
  const fields = certificate.sequence(3)[0].sequence(1, 10);
  takeOptional(fields, Tag.EXPLICIT); // The version.
  // The serial number, signature algorithm, issuer, validity and subject come before the key.
  const [key, ...rest] = fields.slice(5);
  if (!key) throw certificate.refusal("it is a request or a revocation list, not a certificate");
  takeOptional(rest, Tag.IMPLICIT + 1);
  takeOptional(rest, Tag.IMPLICIT + 2);
  const list = takeOptional(rest, Tag.EXPLICIT + 3)?.explicit(3).sequence() ?? [];
  expectEnd(rest);
  const extensions = new Map<string, Uint8Array>();
  for (const extension of list) {
    const parts = extension.sequence(2, 3), oid = parts[0].oid();
    if (extensions.has(oid)) throw certificate.refusal(`it has the extension ${oid} twice`);
    extensions.set(oid, parts.at(-1)!.octets());
  }
  return { publicKey: readPublicKeyInfo(key), extensions };
}
