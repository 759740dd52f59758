// The curves of RFC 8032 and RFC 7748, with the identifiers of RFC 8410.

import { NamedParameterSpec, type NamedSet } from "@merlon/asymmetric";
import type { Digest } from "@merlon/core";
import { SHA512Digest } from "@merlon/digests";
import { toBigInt, toBytes } from "@merlon/encodings/der";
import { SHAKEDigest } from "@merlon/keccak";
import type { EdDSA } from "@noble/curves/abstract/edwards.js";
import type { MontgomeryECDH } from "@noble/curves/abstract/montgomery.js";
import { ed25519, ed25519ctx, ed25519ph, x25519 } from "@noble/curves/ed25519.js";
import { ed448, ed448ph, x448 } from "@noble/curves/ed448.js";

/** A curve whose keys are strings of bytes. */
export interface Curve extends NamedSet {
  /** The identifier of its keys. */
  readonly oid: string;
  /** The length of either key in bytes. */
  readonly keySize: number;
  /** The JDK's constant for it. */
  readonly spec: NamedParameterSpec;
  /** Its arithmetic. */
  readonly library: { getPublicKey(secret: Uint8Array): Uint8Array };
}

/** A curve for signatures. */
export interface EdwardsCurve extends Curve {
  /** Signs without a context. */
  readonly library: EdDSA;
  /** Signs with a context. */
  readonly withContext: EdDSA;
  /** Signs the digest of a message. */
  readonly prehashed: EdDSA;
  /** The text that starts `dom2` or `dom4`. */
  readonly domainLabel: string;
  /** Whether the plain variant hashes that text too. */
  readonly alwaysLabels: boolean;
  /** Whether hosts verify by our equation, which has no cofactor. */
  readonly hostVerifies: boolean;
  /** The first `length` bytes of its hash function, for these parts joined. */
  hash(parts: readonly Uint8Array[], length: number): Uint8Array;
}

/** A curve for key agreement. */
export interface MontgomeryCurve extends Curve {
  /** Its arithmetic. */
  readonly library: MontgomeryECDH;
  /** The prime of its field. */
  readonly prime: () => bigint;
  /** How many bits of a public key count. */
  readonly bits: number;
}

function fed<D extends Digest>(digest: D, parts: readonly Uint8Array[]): D {
  for (const part of parts) digest.update(part);
  return digest;
}

/** Ed25519. */
export const ED25519: EdwardsCurve = {
  name: "Ed25519",
  sizes: [255, 256],
  oid: "1.3.101.112",
  keySize: 32,
  spec: NamedParameterSpec.ED25519,
  library: ed25519,
  withContext: ed25519ctx,
  prehashed: ed25519ph,
  domainLabel: "SigEd25519 no Ed25519 collisions",
  alwaysLabels: false,
  hostVerifies: true,
  hash: (parts) => fed(new SHA512Digest(), parts).doFinal(),
};

/** Ed448. */
export const ED448: EdwardsCurve = {
  name: "Ed448",
  sizes: [448],
  oid: "1.3.101.113",
  keySize: 57,
  spec: NamedParameterSpec.ED448,
  library: ed448,
  withContext: ed448,
  prehashed: ed448ph,
  domainLabel: "SigEd448",
  alwaysLabels: true,
  hostVerifies: false,
  hash(parts, length) {
    const output = new Uint8Array(length);
    fed(new SHAKEDigest(256), parts).doFinal(output, 0, length);
    return output;
  },
};

/** X25519. */
export const X25519: MontgomeryCurve = {
  name: "X25519",
  sizes: [255, 256],
  oid: "1.3.101.110",
  keySize: 32,
  spec: NamedParameterSpec.X25519,
  library: x25519,
  prime: () => ed25519.Point.Fp.ORDER,
  bits: 255,
};

/** X448. */
export const X448: MontgomeryCurve = {
  name: "X448",
  sizes: [448],
  oid: "1.3.101.111",
  keySize: 56,
  spec: NamedParameterSpec.X448,
  library: x448,
  prime: () => ed448.Point.Fp.ORDER,
  bits: 448,
};

/** The number that little-endian bytes stand for. */
export function fromLittleEndian(bytes: Uint8Array): bigint {
  return toBigInt(bytes.toReversed());
}

/** `value` in exactly `length` little-endian bytes, in which it must fit. */
export function toLittleEndian(value: bigint, length: number): Uint8Array {
  return toBytes(value, length).reverse();
}
