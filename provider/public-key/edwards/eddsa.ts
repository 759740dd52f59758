// EdDSA (RFC 8032) on plain bytes.

import type { Backend, Bytes } from "@merlon/core";
import { concat, constantTimeEqual, copyOf, EMPTY } from "@merlon/core/internal";
import type { EdwardsPoint } from "@noble/curves/abstract/edwards.js";
import { type EdwardsCurve, expandSecret, fromLittleEndian, toLittleEndian } from "./curves.ts";
import { featureByCurve, hostPrivateKey, hostPublicKey } from "./host.ts";

/** A variant of EdDSA. The plain one has no prehash and no context. */
export interface EdVariant {
  /** Whether the message is hashed first. */
  readonly prehash?: boolean;
  /** Up to 255 bytes that the signature is bound to. */
  readonly context?: Uint8Array;
}

const PREHASH_SIZE = 64;

const checkedHost = /* @__PURE__ */ featureByCurve((host, curve: EdwardsCurve, secret) => {
  const signature = signOnJs(curve, secret, secret, {});
  const key = hostPublicKey(host, curve, curve.publicKeyOf(secret));
  return constantTimeEqual(
    host.sign(null, secret, hostPrivateKey(host, curve, secret)),
    signature,
  ) &&
    host.verify(null, secret, key, signature) && !host.verify(null, signature, key, signature);
});

function isPlain({ prehash, context }: EdVariant): boolean {
  return !prehash && !context;
}

function hostFor(curve: EdwardsCurve, variant: EdVariant, verifies: boolean) {
  return isPlain(variant) && (curve.hostVerifies || !verifies) ? checkedHost(curve) : undefined;
}

/** The back end that signs, or that verifies. */
export function edBackend(curve: EdwardsCurve, variant: EdVariant, verifies: boolean): Backend {
  return hostFor(curve, variant, verifies) ? "native" : "js";
}

/** `dom2` or `dom4`. */
function domainOf(curve: EdwardsCurve, variant: EdVariant): Uint8Array[] {
  if (isPlain(variant) && !curve.alwaysLabels) return [];
  const { prehash, context = EMPTY } = variant;
  return [
    new TextEncoder().encode(curve.domainLabel),
    Uint8Array.of(prehash ? 1 : 0, context.length),
    context,
  ];
}

/** The hash of the variant's domain and these parts, as a scalar. */
function hashToScalar(curve: EdwardsCurve, variant: EdVariant, ...parts: Uint8Array[]): bigint {
  const hash = curve.hash([...domainOf(curve, variant), ...parts], 2 * curve.keySize);
  return fromLittleEndian(hash) % curve.points().Fn.ORDER;
}

/** What is signed of a message. */
function signedPart(curve: EdwardsCurve, variant: EdVariant, message: Uint8Array): Uint8Array {
  return variant.prehash ? curve.hash([message], PREHASH_SIZE) : message;
}

function signOnJs(
  curve: EdwardsCurve,
  secret: Uint8Array,
  message: Uint8Array,
  variant: EdVariant,
): Bytes {
  const { BASE, Fn } = curve.points();
  const { scalar, prefix } = expandSecret(curve, secret);
  const signed = signedPart(curve, variant, message);
  const nonce = hashToScalar(curve, variant, prefix, signed);
  prefix.fill(0);
  const r = BASE.multiply(nonce).toBytes();
  const k = hashToScalar(curve, variant, r, BASE.multiply(scalar).toBytes(), signed);
  return concat([r, toLittleEndian((nonce + k * scalar) % Fn.ORDER, curve.keySize)]);
}

/** Signs a message. `secret` must never change but to be wiped, nor `message` during the call. */
export function edSign(
  curve: EdwardsCurve,
  secret: Uint8Array,
  message: Uint8Array,
  variant: EdVariant = {},
): Bytes {
  const host = hostFor(curve, variant, false);
  if (host) return copyOf(host.sign(null, message, hostPrivateKey(host, curve, secret)));
  return signOnJs(curve, secret, message, variant);
}

/** The point with this canonical encoding, if there is one. */
function decodePoint(curve: EdwardsCurve, bytes: Uint8Array): EdwardsPoint | undefined {
  try {
    return curve.points().fromBytes(bytes, false);
  } catch {
    return undefined; // The library throws for each kind of bad point.
  }
}

/** A public key that was validated. */
export interface EdPublic {
  /** Its curve. */
  readonly curve: EdwardsCurve;
  /** Its encoding. */
  readonly bytes: Uint8Array;
  /** Its point. */
  readonly point: EdwardsPoint;
}

/** Validates a public key. Under a point of small order, one signature would fit many messages. */
export function edPublic(curve: EdwardsCurve, bytes: Uint8Array): EdPublic | undefined {
  const point = decodePoint(curve, bytes);
  return point && !point.isSmallOrder() ? { curve, bytes: copyOf(bytes), point } : undefined;
}

function hasCanonicalS(curve: EdwardsCurve, signature: Uint8Array): boolean {
  return signature.length === 2 * curve.keySize &&
    fromLittleEndian(signature.subarray(curve.keySize)) < curve.points().Fn.ORDER;
}

/** Whether a signature is the canonical encoding of a point and of a number below the order. */
export function isWellFormed(curve: EdwardsCurve, signature: Uint8Array): boolean {
  return hasCanonicalS(curve, signature) &&
    !!decodePoint(curve, signature.subarray(0, curve.keySize));
}

/**
 * Checks that R = [S]B − [k]A, as the JDK and hosts do. The library's own check multiplies by the
 * cofactor, and so takes some crafted signatures that they refuse.
 */
export function edVerify(
  key: EdPublic,
  message: Uint8Array,
  signature: Uint8Array,
  variant: EdVariant = {},
): boolean {
  const { curve, bytes, point } = key;
  if (!hasCanonicalS(curve, signature)) return false;
  const host = hostFor(curve, variant, true);
  if (host) return host.verify(null, message, hostPublicKey(host, curve, bytes), signature);
  const r = signature.subarray(0, curve.keySize);
  const s = fromLittleEndian(signature.subarray(curve.keySize));
  const k = hashToScalar(curve, variant, r, bytes, signedPart(curve, variant, message));
  const expected = curve.points().BASE.multiplyUnsafe(s).subtract(point.multiplyUnsafe(k));
  return constantTimeEqual(expected.toBytes(), r);
}
