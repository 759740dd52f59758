// What the formats of key store share.

import { readPrivateKeyInfo } from "@merlon/asymmetric";
import { type Bytes, IllegalArgumentException, IOException } from "@merlon/core";
import { concat, copyOf } from "@merlon/core/internal";
import { readDer } from "@merlon/encodings/der";
import {
  type Certificate,
  type Key,
  type KeyProtection,
  SecretKeySpec,
  type StoredEntry,
  type StoredKey,
} from "@merlon/jce";
import { laterSunKey } from "@merlon/pbe/internal";
import { plainText } from "@merlon/pbkdf/internal";
import { type Dialect, parseCertificates } from "../certificates/x509_certificate.ts";
import { KeyStoreException, UnrecoverableKeyException } from "../errors.ts";
import { privateKeyOf } from "../keys.ts";
import { MAX_FILE_BYTES } from "../limits.ts";
import { readEncryptedKey } from "../passwords/encrypted_key.ts";
import { data, type DataReader } from "./data_io.ts";

/** Names a store in errors. */
export const STORE = "the key store";

/** The one error for a failed integrity check. As in Java, its cause tells it from other faults. */
export function wrongStorePassword(): IOException {
  const cause = new UnrecoverableKeyException("The integrity check failed");
  return new IOException(`Cannot read ${STORE}: the password is wrong, or the file is damaged`, {
    cause,
  });
}

/** The error for a file in another format. */
export function wrongType(found: string | undefined, wanted: string): IOException {
  return new IOException(
    `Cannot read a ${found} key store as ${wanted}: use KeyStore.getInstance("${found}")`,
  );
}

/** Returns the password for a new file. */
export function storePassword(password: string | null): string {
  if (password !== null) return password;
  throw new IllegalArgumentException("Cannot write this key store without a password: pass one");
}

/** Returns the password for a key of a format that has one scheme. */
export function onlyPassword({ password, algorithm }: KeyProtection, type: string): string {
  if (algorithm) {
    throw new KeyStoreException(`Cannot choose the scheme of a ${type} key store: use PKCS12`);
  }
  if (password !== null) return password;
  throw new KeyStoreException("Cannot store a key without a password: pass one");
}

/** Which kind a key is, going by its format. */
export function kindOf(key: Key): StoredKey["kind"] {
  const format = key.getFormat()?.toUpperCase();
  return format === "PKCS#8"
    ? "private"
    : format === "X.509"
    ? "public"
    : format === "RAW"
    ? "secret"
    : "unknown";
}

/** The error for a key that a format has no place for. */
export function cannotHold(key: Key, type: string, advice: string): KeyStoreException {
  return new KeyStoreException(
    `Cannot put a ${key.getAlgorithm()} key in the format ${key.getFormat()} in a ${type} key store: ${advice}`,
  );
}

/** A private key that the caller has protected, as an `EncryptedPrivateKeyInfo`. */
export function alreadyProtected(bytes: Uint8Array): StoredKey {
  readEncryptedKey(bytes);
  return { kind: "private", isProtected: true, bytes: copyOf(bytes) };
}

/** Makes a private key from PKCS #8. */
export function privateKeyIn(encoded: Uint8Array, provider?: string): Key {
  const info = readPrivateKeyInfo(readDer(encoded, "the key", { maxBytes: MAX_FILE_BYTES }));
  return privateKeyOf(info, provider);
}

/** Makes a secret key. A stored password becomes a key that `SecretKeyFactory` gives it back from. */
export function secretKeyOf(algorithm: string, bytes: Uint8Array): Key {
  const password = /^PBE/i.test(algorithm) ? plainText(copyOf(bytes)) : undefined;
  // BC's PKCS #12 keys hold a password in UTF-16 with closing zeros, which as UTF-8 is another one.
  if (password !== undefined && !password.endsWith("\0\0")) return laterSunKey(algorithm, password);
  if (bytes.length > 0) return new SecretKeySpec(bytes, algorithm);
  throw new IOException("Cannot read the key: it is empty");
}

/** An entry whose certificates are not parsed yet, since that is most of the work of loading. */
export type RawEntry = Omit<StoredEntry, "chain"> & { readonly chain: readonly Uint8Array[] };

/** Parses the certificates of a whole file. */
export function parseEntries(entries: readonly RawEntry[], dialect: Dialect): StoredEntry[] {
  const parsed = parseCertificates(entries.flatMap(({ chain }) => chain), dialect).reverse();
  return entries.map((entry) => ({ ...entry, chain: entry.chain.map(() => parsed.pop()!) }));
}

/** Reads the DER of a certificate in JKS, JCEKS or BKS. Only JKS's first version leaves its type out. */
export function readStoredCertificate(reader: DataReader, hasType = true): Uint8Array {
  if (!hasType || /^X\.?509$/i.test(reader.text())) return reader.take(reader.number(4));
  throw reader.refusal("it holds a certificate that is not X.509");
}

/** Writes one. */
export function writeStoredCertificate(certificate: Certificate): Bytes {
  return concat([data.text(certificate.getType()), data.block(certificate.getEncoded())]);
}
