// The hash functions, with what the names of digests, HMACs and password schemes are made from.

import type { Grade } from "@merlon/core";
import {
  MD5Digest,
  RIPEMD160Digest,
  SHA1Digest,
  SHA224Digest,
  SHA256Digest,
  SHA384Digest,
  SHA512Digest,
  SHA512tDigest,
} from "@merlon/digests";
import { HMac } from "@merlon/hmac";
import type { MessageDigestSpi, ServiceOf } from "@merlon/jce";
import { KeccakDigest, SHA3Digest } from "@merlon/keccak";
import { MD2Digest } from "@merlon/md2";
import { TigerDigest } from "@merlon/tiger";
import { mac } from "./mac.ts";

/** A hash function's row. */
export interface HashRow {
  /** The standard name of the digest. */
  readonly name: string;
  /** How the names of other algorithms spell it: the "SHA256" of "HmacSHA256". */
  readonly stem: string;
  /** The length of the result in bytes. */
  readonly size: number;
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

const NIST = "2.16.840.1.101.3.4.2", RSADSI = "1.2.840.113549.2", IPSEC = "1.3.6.1.5.5.8.1";

function sha2(variant: string, arc: number, hmacArc: number, create: HashRow["create"]): HashRow {
  return {
    name: `SHA-${variant}`,
    stem: `SHA${variant}`,
    size: Number(variant.slice(-3)) / 8,
    grade: "recommended",
    keyedGrade: "recommended",
    oid: `${NIST}.${arc}`,
    hmacOid: `${RSADSI}.${hmacArc}`,
    create,
  };
}

/** MD2. */
export const MD2: HashRow = {
  name: "MD2",
  stem: "MD2",
  size: 16,
  grade: "broken",
  keyedGrade: "broken",
  oid: `${RSADSI}.2`,
  create: () => new MD2Digest(),
};

/** MD5. */
export const MD5: HashRow = {
  name: "MD5",
  stem: "MD5",
  size: 16,
  grade: "broken",
  keyedGrade: "legacy",
  oid: `${RSADSI}.5`,
  hmacOid: `${IPSEC}.1`,
  create: () => new MD5Digest(),
};

/** SHA-1. */
export const SHA1: HashRow = {
  name: "SHA-1",
  stem: "SHA1",
  size: 20,
  grade: "broken",
  keyedGrade: "legacy",
  oid: "1.3.14.3.2.26",
  hmacOid: `${RSADSI}.7`,
  create: () => new SHA1Digest(),
};

/** RIPEMD-160. */
export const RIPEMD160: HashRow = {
  name: "RIPEMD160",
  stem: "RIPEMD160",
  size: 20,
  grade: "legacy",
  keyedGrade: "legacy",
  oid: "1.3.36.3.2.1",
  hmacOid: `${IPSEC}.4`,
  create: () => new RIPEMD160Digest(),
};

/** Tiger. */
export const TIGER: HashRow = {
  name: "Tiger",
  stem: "Tiger",
  size: 24,
  grade: "legacy",
  keyedGrade: "legacy",
  hmacOid: `${IPSEC}.3`,
  create: () => new TigerDigest(),
};

/** SHA-256. */
export const SHA256: HashRow = /* @__PURE__ */ sha2("256", 1, 9, () => new SHA256Digest());

/** SHA-224, SHA-256, SHA-384 and SHA-512. */
export function sha2Rows(): HashRow[] {
  return [
    sha2("224", 4, 8, () => new SHA224Digest()),
    SHA256,
    sha2("384", 2, 10, () => new SHA384Digest()),
    sha2("512", 3, 11, () => new SHA512Digest()),
  ];
}

/** SHA-512/224 and SHA-512/256. */
export function sha512tRows(): HashRow[] {
  return [224, 256].map((bits, i) =>
    sha2(`512/${bits}`, 5 + i, 12 + i, () => new SHA512tDigest(bits))
  );
}

/** The four sizes of SHA-3. */
export function sha3Rows(): HashRow[] {
  return [224, 256, 384, 512].map((bits, i) => ({
    name: `SHA3-${bits}`,
    stem: `SHA3-${bits}`,
    size: bits / 8,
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
    grade: "legacy",
    keyedGrade: "legacy",
    create: () => new KeccakDigest(bits),
  }));
}

/** The sizes of an HMAC's key. */
export const ANY_KEY: { min: number; max: number } = { min: 1, max: Infinity };

/** The service for the HMAC of a hash function. */
export function hmac(hash: HashRow, names: string[]): ServiceOf<"Mac"> {
  return mac({
    names,
    grade: hash.keyedGrade,
    keySizes: ANY_KEY,
    create: () => new HMac(hash.create()),
  });
}
