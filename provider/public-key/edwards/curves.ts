// The curves of RFC 8032 and RFC 7748, with the identifiers of RFC 8410. The library's ready-made
// curves are built when they are imported, so these are built at their first use from its constants.

import { modPow, NamedParameterSpec, type NamedSet } from "@merlon/asymmetric";
import type { Bytes, Digest } from "@merlon/core";
import { copyOf, lazy } from "@merlon/core/internal";
import { SHA512Digest } from "@merlon/digests";
import { toBigInt, toBytes } from "@merlon/encodings/der";
import { SHAKEDigest } from "@merlon/keccak";
import { edwards, type EdwardsPointCons } from "@noble/curves/abstract/edwards.js";
import { Field } from "@noble/curves/abstract/modular.js";
import { montgomery, type MontgomeryECDH } from "@noble/curves/abstract/montgomery.js";

/** A curve whose keys are strings of bytes. */
export interface Curve extends NamedSet {
  /** The identifier of its keys. */
  readonly oid: string;
  /** The length of either key in bytes. */
  readonly keySize: number;
  /** The JDK's constant for it. */
  readonly spec: NamedParameterSpec;
  /** A copy of the bytes of a scalar, with the bits set and cleared that the RFCs ask for. */
  clamp(scalar: Uint8Array): Bytes;
  /** The plain public key of a plain private one, on `js`. */
  publicKeyOf(secret: Uint8Array): Uint8Array;
}

/** A curve for signatures. */
export interface EdwardsCurve extends Curve {
  /** Its arithmetic. */
  points(): EdwardsPointCons;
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
  ladder(): MontgomeryECDH;
  /** The prime of its field. */
  readonly prime: bigint;
  /** How many bits of a public key count. */
  readonly bits: number;
}

const P25519 = (1n << 255n) - 19n;
const P448 = (1n << 448n) - (1n << 224n) - 1n;

/** The number that little-endian bytes stand for. */
export function fromLittleEndian(bytes: Uint8Array): bigint {
  return toBigInt(bytes.toReversed());
}

/** `value` in exactly `length` little-endian bytes, in which it must fit. */
export function toLittleEndian(value: bigint, length: number): Bytes {
  return toBytes(value, length).reverse();
}

/** The scalar and the prefix of nonces that a private key of EdDSA hashes to. */
export function expandSecret(
  curve: EdwardsCurve,
  secret: Uint8Array,
): { scalar: bigint; prefix: Uint8Array } {
  const hash = curve.hash([secret], 2 * curve.keySize);
  const clamped = curve.clamp(hash.subarray(0, curve.keySize));
  const scalar = fromLittleEndian(clamped) % curve.points().Fn.ORDER;
  clamped.fill(0);
  return { scalar, prefix: hash.fill(0, 0, curve.keySize).subarray(curve.keySize) };
}

function edwardsPublicKey(curve: EdwardsCurve, secret: Uint8Array): Uint8Array {
  const { scalar, prefix } = expandSecret(curve, secret);
  prefix.fill(0);
  return curve.points().BASE.multiply(scalar).toBytes();
}

function clamp25519(scalar: Uint8Array): Bytes {
  const bytes = copyOf(scalar);
  bytes[0] &= 0xf8;
  bytes[31] = bytes[31] & 0x7f | 0x40;
  return bytes;
}

function clamp448(scalar: Uint8Array): Bytes {
  const bytes = copyOf(scalar).fill(0, 56);
  bytes[0] &= 0xfc;
  bytes[55] |= 0x80;
  return bytes;
}

function fed<D extends Digest>(digest: D, parts: readonly Uint8Array[]): D {
  for (const part of parts) digest.update(part);
  return digest;
}

function ladderOf({ name, prime, clamp }: MontgomeryCurve): MontgomeryECDH {
  const type = name.toLowerCase() as "x25519" | "x448";
  const powPminus2 = (x: bigint) => modPow(x, prime - 2n, prime);
  return montgomery({ P: prime, type, adjustScalarBytes: clamp, powPminus2 });
}

/** Ed25519. */
export const ED25519: EdwardsCurve = {
  name: "Ed25519",
  sizes: [255, 256],
  oid: "1.3.101.112",
  keySize: 32,
  spec: NamedParameterSpec.ED25519,
  domainLabel: "SigEd25519 no Ed25519 collisions",
  alwaysLabels: false,
  hostVerifies: true,
  clamp: clamp25519,
  publicKeyOf: (secret) => edwardsPublicKey(ED25519, secret),
  hash: (parts) => fed(new SHA512Digest(), parts).doFinal(),
  points: /* @__PURE__ */ lazy(() =>
    edwards({
      p: P25519,
      n: 0x1000000000000000000000000000000014def9dea2f79cd65812631a5cf5d3edn,
      h: 8n,
      a: P25519 - 1n,
      d: 0x52036cee2b6ffe738cc740797779e89800700a4d4141d8ab75eb4dca135978a3n,
      Gx: 0x216936d3cd6e53fec0a4e231fdd6dc5c692cc7609525a7b2c9562d608f25d51an,
      Gy: 0x6666666666666666666666666666666666666666666666666666666666666658n,
    }, { FpFnLE: true })
  ),
};

/** Ed448. */
export const ED448: EdwardsCurve = {
  name: "Ed448",
  sizes: [448],
  oid: "1.3.101.113",
  keySize: 57,
  spec: NamedParameterSpec.ED448,
  domainLabel: "SigEd448",
  alwaysLabels: true,
  hostVerifies: false,
  clamp: clamp448,
  publicKeyOf: (secret) => edwardsPublicKey(ED448, secret),
  hash(parts, length) {
    const output = new Uint8Array(length);
    fed(new SHAKEDigest(256), parts).doFinal(output, 0, length);
    return output;
  },
  points: /* @__PURE__ */ lazy(() =>
    edwards({
      p: P448,
      n: (1n << 446n) - 0x8335dc163bb124b65129c96fde933d8d723a70aadc873d6d54a7bb0dn,
      h: 4n,
      a: 1n,
      d: P448 - 39081n,
      Gx:
        0x4f1970c66bed0ded221d15a622bf36da9e146570470f1767ea6de324a3d3a46412ae1af72ab66511433b80e18b00938e2626a82bc70cc05en,
      Gy:
        0x693f46716eb6bc248876203756c9c7624bea73736ca3984087789c1e05a0c2d73ad3ff1ce67c39c4fdbd132c4ed7c8ad9808795bf230fa14n,
    }, { FpFnLE: true, Fp: Field(P448, { BITS: 456, isLE: true }) })
  ),
};

/** X25519. */
export const X25519: MontgomeryCurve = {
  name: "X25519",
  sizes: [255, 256],
  oid: "1.3.101.110",
  keySize: 32,
  spec: NamedParameterSpec.X25519,
  prime: P25519,
  bits: 255,
  clamp: clamp25519,
  publicKeyOf: (secret) => X25519.ladder().getPublicKey(secret),
  ladder: /* @__PURE__ */ lazy(() => ladderOf(X25519)),
};

/** X448. */
export const X448: MontgomeryCurve = {
  name: "X448",
  sizes: [448],
  oid: "1.3.101.111",
  keySize: 56,
  spec: NamedParameterSpec.X448,
  prime: P448,
  bits: 448,
  clamp: clamp448,
  publicKeyOf: (secret) => X448.ladder().getPublicKey(secret),
  ladder: /* @__PURE__ */ lazy(() => ladderOf(X448)),
};
