// EncryptedPrivateKeyInfo (RFC 5958, 3), in which PKCS #8 files and most key stores hold a key.

import { type KeyInfo, readPrivateKeyInfo } from "@merlon/asymmetric";
import { type Bytes, IOException } from "@merlon/core";
import { der, type DerValue, readDer } from "@merlon/encodings/der";
import { checkWork, MAX_FILE_BYTES } from "../limits.ts";
import { readScheme } from "./schemes.ts";

const WHAT = "the password-protected key";

/** The one error for bad padding and for a bad structure: both come of a wrong password. */
export function wrongKeyPassword(): IOException {
  return new IOException("Cannot decrypt the key: the password is wrong, or the data is damaged");
}

/** The scheme's `AlgorithmIdentifier`, and the ciphertext. */
export function readEncryptedKey(
  encoded: Uint8Array,
): { identifier: DerValue; oid: string; data: Bytes } {
  const limits = { lenient: true, maxBytes: MAX_FILE_BYTES };
  const [identifier, data] = readDer(encoded, WHAT, limits).sequence(2);
  return { identifier, oid: identifier.algorithm().oid, data: data.joinedOctets() };
}

/** Opens a decrypted `PrivateKeyInfo`; undefined if it is none. */
export function keyInfoIn(plain: Uint8Array | undefined): KeyInfo | undefined {
  try {
    return plain && readPrivateKeyInfo(readDer(plain, WHAT, { maxBytes: MAX_FILE_BYTES }));
  } catch (error) {
    if (!(error instanceof IOException)) throw error;
  }
}

/** Decrypts a key, hands it to `use`, and then wipes it. Throws `IOException`. */
export function decryptKey<T>(encoded: Uint8Array, password: string, use: (info: KeyInfo) => T): T {
  const { identifier, data } = readEncryptedKey(encoded);
  const scheme = readScheme(identifier);
  checkWork(scheme.work, WHAT);
  for (const spelling of scheme.spellingsOf(password)) {
    const plain = scheme.run(false, spelling, data);
    try {
      const info = keyInfoIn(plain);
      if (info) return use(info);
    } finally {
      plain?.fill(0);
    }
  }
  throw wrongKeyPassword();
}

/** Encrypts under the scheme with this `AlgorithmIdentifier`. */
export function encrypt(identifier: Uint8Array, password: string, plain: Uint8Array): Bytes {
  const scheme = readScheme(readDer(identifier, "the scheme"));
  checkWork(scheme.work, "the scheme");
  return scheme.run(true, password, plain)!;
}

/** Encrypts a `PrivateKeyInfo` under the scheme with this `AlgorithmIdentifier`, and wipes it. */
export function encryptKey(identifier: Uint8Array, password: string, plain: Uint8Array): Bytes {
  try {
    return der.sequence(identifier, der.octets(encrypt(identifier, password, plain)));
  } finally {
    plain.fill(0);
  }
}
