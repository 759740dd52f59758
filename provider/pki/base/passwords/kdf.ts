// The key derivations of PBES2 and PBMAC1: PBKDF2 (RFC 8018, A.2) and scrypt (RFC 7914, 7).

import type { Bytes } from "@merlon/core";
import { type DerValue, expectEnd, Tag, takeOptional } from "@merlon/encodings/der";
import { SCrypt } from "@merlon/kdf/scrypt";
import { jdkUtf8, pbkdf2 } from "@merlon/pbkdf/internal";
import { allDigests, type HashRow, MD5, SHA1 } from "@merlon/symmetric/digests";

const PBKDF2_OID = "1.2.840.113549.1.5.12";
const SCRYPT_OID = "1.3.6.1.4.1.11591.4.11";

/** Bouncy Castle's PBMAC1 takes this many bytes. */
const MAX_KEY_SIZE = 256;

/** A derivation with its salt and cost. */
export interface Kdf {
  /** Its cost, in iterations. */
  readonly work: number;
  /** The key size in bytes, if the parameters state one. */
  readonly keySize?: number;
  /** Derives a key from a password in UTF-8. */
  derive(password: Uint8Array, size: number): Bytes;
}

/** The digest of the HMAC that an `AlgorithmIdentifier` names. */
export function readHmac(value: DerValue): HashRow {
  const { oid } = value.algorithm();
  // OpenSSL has a second identifier for each of these two.
  const others: Record<string, HashRow> = { "1.2.840.113549.2.6": MD5, "1.3.6.1.5.5.8.1.2": SHA1 };
  const digest = others[oid] ?? allDigests().find(({ hmacOid }) => hmacOid === oid);
  if (digest) return digest;
  throw value.refusal(`Merlon lacks its HMAC ${oid}. Protect it with hmacWithSHA256`);
}

function readKeySize(fields: DerValue[]): number | undefined {
  return takeOptional(fields, Tag.INTEGER)?.number("the key length", 1, MAX_KEY_SIZE);
}

function readPbkdf2(parameters: DerValue): Kdf {
  const [salt, count, ...rest] = parameters.sequence(2, 4);
  const iterations = count.number("the iteration count", 1);
  const keySize = readKeySize(rest);
  const hmac = takeOptional(rest, Tag.SEQUENCE);
  expectEnd(rest);
  const digest = hmac ? readHmac(hmac) : SHA1;
  const saltBytes = salt.joinedOctets();
  return {
    // Each block of a long key costs all the iterations again.
    work: iterations * Math.ceil((keySize ?? 1) / 64),
    keySize,
    derive: (password, size) => pbkdf2(digest.create(), password, saltBytes, iterations, size),
  };
}

function readScrypt(parameters: DerValue): Kdf {
  const [salt, ...rest] = parameters.sequence(4, 5);
  const [n, r, p] = ["N", "r", "p"].map((name) => rest.shift()!.number(`scrypt's ${name}`, 1));
  const keySize = readKeySize(rest);
  expectEnd(rest);
  const saltBytes = salt.joinedOctets();
  return {
    // Filling 512 bytes takes about as long as an iteration of PBKDF2.
    work: Math.ceil(n * r * p / 4),
    keySize,
    derive: (password, size) => SCrypt.generate(password, saltBytes, n, r, p, size),
  };
}

/** Reads the `AlgorithmIdentifier` of a derivation. */
export function readKdf(value: DerValue): Kdf {
  const { oid, parameters } = value.algorithmWithParameters();
  if (oid === PBKDF2_OID) return readPbkdf2(parameters);
  if (oid === SCRYPT_OID) return readScrypt(parameters);
  throw value.refusal(`Merlon lacks its key derivation ${oid}. Protect it with PBKDF2`);
}

/** Derives `size` bytes from a password as OpenSSL and the JDK take it: in UTF-8. */
export function deriveKey(kdf: Kdf, password: string, size: number): Bytes {
  const bytes = jdkUtf8(password);
  try {
    return kdf.derive(bytes, size);
  } finally {
    bytes.fill(0);
  }
}
