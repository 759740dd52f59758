// The extensions that `X509Certificate` has a method for (RFC 5280, 4.2.1).

import type { Bytes } from "@merlon/core";
import { copyOf, dataView } from "@merlon/core/internal";
import { der, type DerValue, readDer, Tag, takeOptional } from "@merlon/encodings/der";
import { rfc2253Name } from "../names/format.ts";
import { readName } from "../names/name.ts";

/** The identifiers of those extensions, and of the two that link a certificate to its issuer. */
export const EXTENSION = {
  subjectKeyId: "2.5.29.14",
  keyUsage: "2.5.29.15",
  subjectNames: "2.5.29.17",
  issuerNames: "2.5.29.18",
  basicConstraints: "2.5.29.19",
  authorityKeyId: "2.5.29.35",
  extendedKeyUsage: "2.5.29.37",
} as const;

/** The extensions that JDK 17 can parse: those of X.509, of PKIX, and Netscape's type. */
export const KNOWN_TO_JDK =
  /^(2\.5\.29\.(1[4-9]|2[01789]|3[0-35-7]|46|54)|1\.3\.6\.1\.5\.5\.7\.(1\.11?|48\.1\.5)|2\.16\.840\.1\.113730\.1\.1)$/;

/**
 * The number of a kind of name, and the name: text for an e-mail address (1), a host (2), a
 * distinguished name (4), a URI (6), an IP address (7) or an identifier (8), and DER for the rest.
 */
export type AlternativeName = [type: number, name: string | Bytes];

const MAX_INT = 2 ** 31 - 1;

/** The bits that the contents of a BIT STRING stand for. */
export function bitsOf(contents: Uint8Array): boolean[] {
  const length = Math.max(0, 8 * (contents.length - 1) - contents[0]);
  return Array.from({ length }, (_, i) => (contents[1 + (i >> 3)] & (0x80 >> (i & 7))) !== 0);
}

/** At least the nine usages that the standard names. */
export function readKeyUsage(value: DerValue): boolean[] {
  const contents = value.octets(Tag.BIT_STRING);
  if (contents.length > 32) throw value.refusal("its key usage is too long");
  const bits = bitsOf(contents);
  return Array.from({ length: Math.max(9, bits.length) }, (_, i) => bits[i] ?? false);
}

/** How many authorities may follow this one; -1 if it is none. */
export function readPathLength(value: DerValue): number {
  const fields = value.sequence(0, 2);
  if (!takeOptional(fields, Tag.BOOLEAN)?.boolean()) return -1;
  return fields[0]?.number("the path length") ?? MAX_INT;
}

/** As Java's `InetAddress` writes it: every group of IPv6, and a mapped address as IPv4. */
function addressOf(name: DerValue): string {
  const bytes = name.octets(Tag.IMPLICIT + 7);
  if (bytes.length === 4) return bytes.join(".");
  if (bytes.length !== 16) throw name.refusal(`an IP address in it has ${bytes.length} bytes`);
  const groups = Array.from({ length: 8 }, (_, i) => dataView(bytes).getUint16(2 * i).toString(16));
  const text = groups.join(":");
  return text.startsWith("0:0:0:0:0:ffff:") ? bytes.subarray(12).join(".") : text;
}

function readGeneralName(name: DerValue, isBc: boolean): AlternativeName {
  const type = name.tag & 0x1f;
  const contents = () => name.octets(Tag.IMPLICIT + type);
  switch (type) {
    case 1:
    case 2:
    case 6:
      return [type, new TextDecoder("utf-8", { ignoreBOM: true }).decode(contents())];
    case 4:
      return [type, rfc2253Name(readName(name.explicit(type)))];
    case 7:
      return [type, addressOf(name)];
    case 8:
      return [type, readDer(der.element(Tag.OID, [contents()]), "an alternative name").oid()];
  }
  if (type > 8) throw name.refusal(`it has an alternative name of the unknown kind ${type}`);
  if (isBc) return [type, copyOf(name.encoded)];
  const fields = name.children(Tag.EXPLICIT + type).map(({ encoded }) => encoded);
  // JDK 17 puts a second [0] around the value of an otherName, and ported code takes both off.
  if (type === 0 && fields.length === 2) fields[1] = der.explicit(0, fields[1]);
  return [type, der.element(Tag.SEQUENCE, fields)];
}

/** A `GeneralNames`. */
export function readAlternativeNames(value: DerValue, isBc: boolean): AlternativeName[] {
  return value.sequence().map((name) => readGeneralName(name, isBc));
}

/** The identifier in an `AuthorityKeyIdentifier` or a `SubjectKeyIdentifier`, if there is one. */
export function readKeyId(value: DerValue): Bytes | undefined {
  if (value.tag === Tag.OCTET_STRING) return copyOf(value.octets());
  return takeOptional(value.sequence(), Tag.IMPLICIT)?.joinedOctets(Tag.IMPLICIT);
}
