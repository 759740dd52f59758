// The fields of an X.509 certificate (RFC 5280, 4.1). Nothing here verifies it.

import { type KeyInfo, readPublicKeyInfo } from "./key_info.ts";
import { type DerValue, expectEnd, Tag, takeOptional } from "@merlon/encodings/der";

/** An extension of a certificate. */
export interface Extension {
  /** Whether a reader that does not know it must refuse the certificate. */
  readonly critical: boolean;
  /** Its DER. */
  readonly value: Uint8Array;
}

/** A certificate, taken apart. */
export interface CertificateParts {
  /** The part that is signed. */
  readonly signed: DerValue;
  /** The version: 1, 2 or 3. */
  readonly version: number;
  /** The serial number. */
  readonly serial: DerValue;
  /** The signature's algorithm, as the signed part and as the whole state it. */
  readonly algorithms: readonly [inner: DerValue, outer: DerValue];
  /** The issuer's name. */
  readonly issuer: DerValue;
  /** The two ends of the validity period. */
  readonly validity: DerValue;
  /** The subject's name. */
  readonly subject: DerValue;
  /** The subject's public key. */
  readonly publicKey: KeyInfo;
  /** The contents of the BIT STRINGs of the unique identifiers. */
  readonly uniqueIds: readonly [issuer?: Uint8Array, subject?: Uint8Array];
  /** The extensions by identifier. */
  readonly extensions: ReadonlyMap<string, Extension>;
  /** The signature. */
  readonly signature: DerValue;
}

/** Takes a certificate apart, without checking its signature, dates or issuer. */
export function readCertificate(certificate: DerValue): CertificateParts {
  const [signed, outer, signature] = certificate.sequence(3);
  const fields = signed.sequence(1, 10);
  const version = takeOptional(fields, Tag.EXPLICIT)?.explicit(0).number("the version") ?? 0;
  const [serial, inner, issuer, validity, subject, key, ...rest] = fields;
  if (key?.tag !== Tag.SEQUENCE || validity.tag !== Tag.SEQUENCE) {
    throw certificate.refusal("it is a request or a revocation list, not a certificate");
  }
  const uniqueId = (tag: number) => takeOptional(rest, tag)?.octets(tag);
  const uniqueIds = [uniqueId(Tag.IMPLICIT + 1), uniqueId(Tag.IMPLICIT + 2)] as const;
  const list = takeOptional(rest, Tag.EXPLICIT + 3)?.explicit(3).sequence() ?? [];
  expectEnd(rest);
  const extensions = new Map<string, Extension>();
  for (const extension of list) {
    const parts = extension.sequence(2, 3);
    const oid = parts[0].oid();
    if (extensions.has(oid)) throw certificate.refusal(`it has the extension ${oid} twice`);
    const critical = parts.length === 3 && parts[1].boolean();
    extensions.set(oid, { critical, value: parts.at(-1)!.octets() });
  }
  return {
    signed,
    version: version + 1,
    serial,
    algorithms: [inner, outer],
    issuer,
    validity,
    subject,
    publicKey: readPublicKeyInfo(key),
    uniqueIds,
    extensions,
    signature,
  };
}
