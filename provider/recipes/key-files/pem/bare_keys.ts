// OpenSSL's traditional forms of private keys: PKCS #1, SEC 1, and its own for DSA.

import {
  DSA_KEY_OID,
  EC_OID,
  type KeyInfo,
  modPow,
  RSA_OID,
  writePublicKeyInfo,
} from "@merlon/asymmetric";
import type { Bytes } from "@merlon/core";
import { copyOf } from "@merlon/core/internal";
import { der, readDer, Tag } from "@merlon/encodings/der";
import { sec1Of } from "@merlon/pki/internal";

const WHAT = "the private key";

/** The envelope of the public key that a bare private key carries with it, if it does. */
export function publicHalfOf({ oid, parameters }: KeyInfo, bare: Uint8Array): Bytes | undefined {
  const fields = readDer(bare, WHAT, { lenient: true }).sequence();
  const wrap = (key: Uint8Array) =>
    writePublicKeyInfo(der.algorithm(oid, parameters?.encoded), key);
  if (fields[1].tag === Tag.SEQUENCE) return undefined; // It is PKCS #8, under a wrong label.
  if (oid === RSA_OID) return wrap(der.sequence(fields[1].encoded, fields[2].encoded));
  if (oid === DSA_KEY_OID) return wrap(fields[4].encoded);
  const point = fields.find(({ tag }) => tag === Tag.EXPLICIT + 1);
  return point && wrap(point.explicit(1).bits());
}

/** The PEM type and the bytes of a key: in its traditional form if it has one, or else PKCS #8. */
export function traditionalFormOf(info: KeyInfo): [string, Bytes] {
  const { oid, parameters, key, encoded } = info;
  if (oid === RSA_OID) return ["RSA PRIVATE KEY", copyOf(key)];
  if (oid === EC_OID) return ["EC PRIVATE KEY", sec1Of(info)];
  if (oid !== DSA_KEY_OID || !parameters) return ["PRIVATE KEY", copyOf(encoded)];
  const [p, q, g] = parameters.sequence(3).map((number) => number.unsigned());
  const x = readDer(key, WHAT).unsigned();
  if (p < 2n) throw parameters.refusal("its prime is too small");
  const numbers = [0n, p, q, g, modPow(g, x, p), x];
  return ["DSA PRIVATE KEY", der.sequence(...numbers.map((number) => der.integer(number)))];
}
