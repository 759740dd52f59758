// The JDK keeps a secret key in PKCS #12 as if it were a private one, under its algorithm's identifier.

import { type KeyInfo, writePrivateKeyInfo } from "@merlon/asymmetric";
import type { Bytes } from "@merlon/core";
import { lazy } from "@merlon/core/internal";
import { der, isOid } from "@merlon/encodings/der";
import type { Key } from "@merlon/jce";
import { jdkDigests } from "@merlon/symmetric/digests";
import { findService, schemeOid } from "../keys.ts";
import { cannotHold, secretKeyOf } from "./common.ts";

const AES_ARC = "2.16.840.1.101.3.4.1";

/** Where an identifier has two names, a key gets the first. */
const algorithms = /* @__PURE__ */ lazy((): (readonly [name: string, oid: string])[] => [
  ["AES", AES_ARC],
  ["DESede", "1.3.14.3.2.17"],
  ["DESede", "1.2.840.113549.3.7"],
  ["TripleDES", "1.3.14.3.2.17"],
  ["DES", "1.3.14.3.2.7"],
  ["BLOWFISH", "1.3.6.1.4.1.3029.1.1.2"],
  ["RC2", "1.2.840.113549.3.2"],
  ["ARCFOUR", "1.2.840.113549.3.4"],
  ["RC4", "1.2.840.113549.3.4"],
  ["ChaCha20-Poly1305", "1.2.840.113549.1.9.16.3.18"],
  ["PBKDF2WithHmacSHA1", "1.2.840.113549.1.5.12"],
  ["PBKDF2", "1.2.840.113549.1.5.12"],
  ...jdkDigests().flatMap(({ stem, hmacOid }) =>
    hmacOid ? [[`Hmac${stem}`, hmacOid] as const] : []
  ),
]);

/** The key's envelope, for the caller to wipe. */
export function writeSecret(key: Key): Bytes {
  const name = key.getAlgorithm();
  const listed = algorithms().find(([known]) => known.toUpperCase() === name.toUpperCase())?.[1];
  const oid = listed ?? (isOid(name) || /^PBE/i.test(name) ? schemeOid(name) : undefined);
  if (!oid) {
    throw cannotHold(
      key,
      "PKCS12",
      'its algorithm has no identifier. Name it "AES" or "HmacSHA256"',
    );
  }
  const bytes = key.getEncoded();
  const encoded = writePrivateKeyInfo(der.algorithm(oid, der.nothing()), bytes);
  bytes.fill(0);
  return encoded;
}

/** The key in such an envelope. An unknown algorithm is named by its identifier. */
export function readSecret({ oid, key }: KeyInfo): Key {
  const family = oid.startsWith(`${AES_ARC}.`) ? AES_ARC : oid;
  const listed = algorithms().find(([, known]) => known === family)?.[0];
  return secretKeyOf(listed ?? findService("SecretKeyFactory", oid)?.algorithm ?? oid, key);
}
