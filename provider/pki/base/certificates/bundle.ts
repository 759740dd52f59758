// Files of certificates: DER or PEM, one after another or in a PKCS #7 message.

import { blocksOf, withKeyFile } from "@merlon/asymmetric";
import { type DerAllowance, headerOf, readDer, Tag } from "@merlon/encodings/der";
import {
  checkCount,
  containerLimits,
  MAX_ENTRIES,
  MAX_FILE_BYTES,
  newAllowance,
} from "../limits.ts";
import { type Dialect, parseCertificates, type X509Certificate } from "./x509_certificate.ts";

const WHAT = "a certificate";
const SIGNED_DATA_OID = "1.2.840.113549.1.7.2";

/** The elements at the start of `bytes` that are SEQUENCEs. What follows them is left, as in Java. */
function sequencesIn(bytes: Uint8Array): Uint8Array[] {
  const found: Uint8Array[] = [];
  for (let rest = bytes; rest[0] === Tag.SEQUENCE;) {
    const length = headerOf(rest)?.total ?? rest.length;
    checkCount(found.push(rest.subarray(0, length)), MAX_ENTRIES, "or more parts", WHAT);
    rest = rest.subarray(length);
  }
  return found;
}

function contentsOf(element: Uint8Array): Uint8Array {
  return element.subarray(headerOf(element)?.size ?? element.length);
}

/** The certificates that one element is or holds. A key, or OpenSSL's trust settings, have none. */
function certificatesOf(element: Uint8Array, allowance: DerAllowance): Uint8Array[] {
  const contents = contentsOf(element);
  if (contents[0] === Tag.SEQUENCE) {
    // A key or trust settings start with a SEQUENCE too, but that one starts with an identifier.
    return contentsOf(contents)[0] === Tag.OID ? [] : [element];
  }
  if (contents[0] !== Tag.OID) return [];
  const [type, message] = readDer(element, WHAT, containerLimits(allowance)).sequence(2);
  if (type.oid() !== SIGNED_DATA_OID) return [];
  const list = message.explicit(0).sequence().find(({ tag }) => tag === Tag.EXPLICIT);
  return list?.children(Tag.EXPLICIT).map(({ encoded }) => encoded) ?? [];
}

/** All the certificates of a file, in order. Throws an `IOException` if it holds only other things. */
export function certificatesIn(file: Uint8Array | string, dialect: Dialect): X509Certificate[] {
  const allowance = newAllowance();
  const blocks = blocksOf(file, WHAT, MAX_FILE_BYTES, MAX_ENTRIES);
  try {
    const elements = blocks.flatMap((block) =>
      block.kind === "der" ? sequencesIn(block.bytes) : []
    );
    checkCount(elements.length, MAX_ENTRIES, "parts", WHAT);
    const found = elements.flatMap((element) => certificatesOf(element, allowance));
    if (found.length > 0) return parseCertificates(found, dialect, allowance);
  } finally {
    for (const block of blocks) if ("bytes" in block) block.bytes.fill(0);
  }
  // No kind will do, so this throws the error that says what the file is.
  return withKeyFile(file, { what: WHAT, kinds: [] }, () => []);
}
