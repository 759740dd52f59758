// The MacData of PKCS #12 (RFC 7292, 4), also with PBMAC1 (RFC 9579).

import type { Bytes } from "@merlon/core";
import { constantTimeEqual, randomBytes } from "@merlon/core/internal";
import { der, type DerValue } from "@merlon/encodings/der";
import { enforcePolicy } from "@merlon/jce/internal";
import { allDigests, findDigest, type HashRow } from "@merlon/symmetric/digests";
import { deriveKey, readHmac, readKdf } from "../passwords/kdf.ts";
import { hmacOf, macKey } from "./password_mac.ts";

const PBMAC1_OID = "1.2.840.113549.1.5.14";

/** A shorter key of PBMAC1 could be guessed. */
const MIN_KEY_SIZE = 20;

/** A file's MAC. */
export interface FileMac {
  /** The digest of its HMAC. */
  readonly digest: HashRow;
  /** Its cost, in iterations. */
  readonly work: number;
  /** Whether it is the MAC of `contents` under this password. */
  matches(password: string, contents: Uint8Array): boolean;
}

/** Reads a `MacData`. It derives nothing yet. */
export function readMac(value: DerValue): FileMac {
  const [digestInfo, salt, count] = value.sequence(2, 3);
  const [identifier, tag] = digestInfo.sequence(2);
  const withKey = (digest: HashRow, work: number, derive: (password: string) => Bytes): FileMac => {
    enforcePolicy(`HmacPBE${digest.stem}`, digest.keyedGrade);
    return {
      digest,
      work,
      matches: (password, contents) =>
        constantTimeEqual(hmacOf(digest, derive(password), contents), tag.joinedOctets()),
    };
  };
  const { oid } = identifier.algorithm();
  if (oid === PBMAC1_OID) {
    const [derivation, hmac] = identifier.algorithmWithParameters().parameters.sequence(2);
    const kdf = readKdf(derivation);
    const size = kdf.keySize ?? 0;
    if (size < MIN_KEY_SIZE) throw value.refusal(`its MAC's key has under ${MIN_KEY_SIZE} bytes`);
    return withKey(readHmac(hmac), kdf.work, (password) => deriveKey(kdf, password, size));
  }
  const digest = findDigest(allDigests(), oid);
  if (!digest) throw value.refusal(`Merlon lacks the digest ${oid} of its MAC`);
  const work = count?.number("the iteration count", 1) ?? 1;
  return withKey(digest, work, (password) => macKey(digest, password, salt.joinedOctets(), work));
}

/** Makes a `MacData`. */
export function writeMac(
  digest: HashRow,
  iterations: number,
  password: string,
  contents: Uint8Array,
): Bytes {
  const salt = randomBytes(20);
  const tag = hmacOf(digest, macKey(digest, password, salt, iterations), contents);
  const digestInfo = der.sequence(der.algorithm(digest.oid!, der.nothing()), der.octets(tag));
  return der.sequence(digestInfo, der.octets(salt), der.integer(iterations));
}
