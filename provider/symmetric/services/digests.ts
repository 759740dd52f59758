/**
 * The registry of hash functions: their names, identifiers, sizes and constructors. A bundle holds
 * only the rows that it names, so code that needs a few passes those to `findDigest`.
 *
 * @module
 */

import type { Grade } from "@merlon/core";
import { lazy } from "@merlon/core/internal";
import {
  MD4Digest,
  MD5Digest,
  RIPEMD160Digest,
  SHA1Digest,
  SHA224Digest,
  SHA256Digest,
  SHA384Digest,
  SHA512Digest,
  SHA512tDigest,
  SM3Digest,
} from "@merlon/digests";
import type { MessageDigestSpi } from "@merlon/jce";
import { KeccakDigest, SHA3Digest } from "@merlon/keccak";
import { MD2Digest } from "@merlon/md2";
import { TigerDigest } from "@merlon/tiger";

/** A hash function's row. */
export interface HashRow {
  /** The standard name of the digest. */
  readonly name: string;
  /** How the names of other algorithms spell it: the "SHA256" of "HmacSHA256". */
  readonly stem: string;
  /** Other names that a provider has for the digest. */
  readonly aliases?: readonly string[];
  /** The length of the result in bytes. */
  readonly size: number;
  /** The length of the internal block in bytes. */
  readonly blockSize: number;
  /** How far the digest can be trusted. */
  readonly grade: Grade;
  /** How far it can be trusted under a key, where collisions do not matter. */
  readonly keyedGrade: Grade;
  /** The object identifier of the digest. */
  readonly oid?: string;
  /** The object identifier of its HMAC. */
  readonly hmacOid?: string;
  /** Makes the digest. */
  create(): MessageDigestSpi;
}

const NIST = "2.16.840.1.101.3.4.2";

function sha2(
  variant: string,
  size: number,
  blockSize: number,
  arc: number,
  hmacArc: number,
  create: HashRow["create"],
): HashRow {
  return {
    name: `SHA-${variant}`,
    stem: `SHA${variant}`,
    size,
    blockSize,
    grade: "recommended",
    keyedGrade: "recommended",
    oid: `${NIST}.${arc}`,
    hmacOid: `1.2.840.113549.2.${hmacArc}`,
    create,
  };
}

/** MD2. */
export const MD2: HashRow = {
  name: "MD2",
  stem: "MD2",
  size: 16,
  blockSize: 16,
  grade: "broken",
  keyedGrade: "broken",
  oid: "1.2.840.113549.2.2",
  create: () => new MD2Digest(),
};

/** MD4. */
export const MD4: HashRow = {
  name: "MD4",
  stem: "MD4",
  size: 16,
  blockSize: 64,
  grade: "broken",
  keyedGrade: "broken",
  oid: "1.2.840.113549.2.4",
  create: () => new MD4Digest(),
};

/** MD5. */
export const MD5: HashRow = {
  name: "MD5",
  stem: "MD5",
  size: 16,
  blockSize: 64,
  grade: "broken",
  keyedGrade: "legacy",
  oid: "1.2.840.113549.2.5",
  hmacOid: "1.3.6.1.5.5.8.1.1",
  create: () => new MD5Digest(),
};

/** SHA-1. */
export const SHA1: HashRow = {
  name: "SHA-1",
  stem: "SHA1",
  aliases: ["SHA"],
  size: 20,
  blockSize: 64,
  grade: "broken",
  keyedGrade: "legacy",
  oid: "1.3.14.3.2.26",
  hmacOid: "1.2.840.113549.2.7",
  create: () => new SHA1Digest(),
};

/** RIPEMD-160. */
export const RIPEMD160: HashRow = {
  name: "RIPEMD160",
  stem: "RIPEMD160",
  size: 20,
  blockSize: 64,
  grade: "legacy",
  keyedGrade: "legacy",
  oid: "1.3.36.3.2.1",
  hmacOid: "1.3.6.1.5.5.8.1.4",
  create: () => new RIPEMD160Digest(),
};

/** Tiger. */
export const TIGER: HashRow = {
  name: "Tiger",
  stem: "Tiger",
  size: 24,
  blockSize: 64,
  grade: "legacy",
  keyedGrade: "legacy",
  hmacOid: "1.3.6.1.5.5.8.1.3",
  create: () => new TigerDigest(),
};

/** SM3. Its alias is a misprint of its identifier that BC has too. */
export const SM3: HashRow = {
  name: "SM3",
  stem: "SM3",
  aliases: ["1.2.156.197.1.401"],
  size: 32,
  blockSize: 64,
  grade: "legacy",
  keyedGrade: "legacy",
  oid: "1.2.156.10197.1.401",
  hmacOid: "1.2.156.10197.1.401.2",
  create: () => new SM3Digest(),
};

/** SHA-224. */
export const SHA224: HashRow = /* @__PURE__ */ sha2("224", 28, 64, 4, 8, () => new SHA224Digest());

/** SHA-256. */
export const SHA256: HashRow = /* @__PURE__ */ sha2("256", 32, 64, 1, 9, () => new SHA256Digest());

/** SHA-384. */
export const SHA384: HashRow = /* @__PURE__ */ sha2(
  "384",
  48,
  128,
  2,
  10,
  () => new SHA384Digest(),
);

/** SHA-512. */
export const SHA512: HashRow = /* @__PURE__ */ sha2(
  "512",
  64,
  128,
  3,
  11,
  () => new SHA512Digest(),
);

/** SHA-224, SHA-256, SHA-384 and SHA-512. */
export function sha2Rows(): HashRow[] {
  return [SHA224, SHA256, SHA384, SHA512];
}

/** SHA-512/224 and SHA-512/256. */
export function sha512tRows(): HashRow[] {
  return [224, 256].map((bits, i) =>
    sha2(`512/${bits}`, bits / 8, 128, 5 + i, 12 + i, () => new SHA512tDigest(bits))
  );
}

/** The four sizes of SHA-3. */
export function sha3Rows(): HashRow[] {
  return [224, 256, 384, 512].map((bits, i) => ({
    name: `SHA3-${bits}`,
    stem: `SHA3-${bits}`,
    size: bits / 8,
    blockSize: 200 - bits / 4,
    grade: "recommended",
    keyedGrade: "recommended",
    oid: `${NIST}.${7 + i}`,
    hmacOid: `${NIST}.${13 + i}`,
    create: () => new SHA3Digest(bits),
  }));
}

/** The sizes of the original Keccak that BC names. */
export function keccakRows(): HashRow[] {
  return [224, 256, 288, 384, 512].map((bits) => ({
    name: `Keccak-${bits}`,
    stem: `Keccak${bits}`,
    size: bits / 8,
    blockSize: 200 - bits / 4,
    grade: "legacy",
    keyedGrade: "legacy",
    create: () => new KeccakDigest(bits),
  }));
}

/** The digests of the pseudorandom functions of RFC 8018, B.1. SunJCE has the last two since 21. */
export function pbes2Digests(): HashRow[] {
  return [SHA1, ...sha2Rows(), ...sha512tRows()];
}

/** The digests that the JDK has. */
export const jdkDigests: () => readonly HashRow[] = /* @__PURE__ */ lazy(
  () => [SHA1, MD2, MD5, ...sha2Rows(), ...sha512tRows(), ...sha3Rows()],
);

/** Every digest. BC's table makes a `MessageDigest`, an HMAC and a key generator of each. */
export const allDigests: () => readonly HashRow[] = /* @__PURE__ */ lazy(
  () => [...jdkDigests(), MD4, RIPEMD160, SM3, TIGER, ...keccakRows()],
);

/** A name without its case and punctuation, in which alone most spellings differ. */
function normalised(name: string): string {
  return name.toUpperCase().replace(/^OID\.|[-/()]/g, "");
}

/** The one of `rows` with this name, in any spelling ("sha256", "SHA-512(256)"), or identifier. */
export function findDigest(rows: readonly HashRow[], nameOrOid: string): HashRow | undefined {
  const exact = rows.find(({ name, oid }) => name === nameOrOid || oid === nameOrOid);
  if (exact) return exact;
  const wanted = normalised(nameOrOid);
  return rows.find(({ name, oid, aliases = [] }) =>
    oid === wanted || [name, ...aliases].some((own) => normalised(own) === wanted)
  );
}
