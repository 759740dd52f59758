// What DSA and ECDSA share (FIPS 186): both are the same equations, in a group of prime order.

import { type Bytes, type Digest, KeyParameter } from "@merlon/core";
import { concat } from "@merlon/core/internal";
import { bitLength, byteLength, toBigInt, toBytes } from "@merlon/encodings/der";
import { HMac } from "@merlon/hmac";
import { drawUntil, modInverse, randomInRange } from "./numbers.ts";

/** A signature as numbers. */
export interface DssPair {
  /** The commitment to the nonce. */
  readonly r: bigint;
  /** The proof. */
  readonly s: bigint;
}

/** A private key, as the equations see it. */
export interface DssPrivate {
  /** The prime order of the group. */
  readonly order: bigint;
  /** The private value. */
  readonly x: bigint;
  /** The number that stands for the generator to the power `k`. */
  commit(k: bigint): bigint;
}

/** A public key, as the equations see it. */
export interface DssPublic {
  /** The prime order of the group. */
  readonly order: bigint;
  /** The number that stands for generatorᵘ · keyᵛ; undefined if there is none. */
  combine(u: bigint, v: bigint): bigint | undefined;
}

/** How nonces are derived. */
export interface NonceSource {
  /** The digest of the HMAC. */
  readonly digest: Digest;
  /** Random bytes to mix in. Without them, the signature is deterministic. */
  readonly entropy?: Uint8Array;
}

/** The number in the leftmost bits of `bytes`, of which it takes as many as `order` has. */
function leftmostBits(bytes: Uint8Array, order: bigint): bigint {
  const bits = bitLength(order);
  const head = bytes.subarray(0, (bits + 7) >> 3);
  return toBigInt(head) >> BigInt(Math.max(0, 8 * head.length - bits));
}

/**
 * The candidates for a nonce of RFC 6979 (3.2, and 3.6 for the entropy). They depend on the key and
 * the message, so a source of randomness that repeats or is known gives nothing away.
 */
export function nonces({ order, x }: DssPrivate, z: bigint, source: NonceSource): () => bigint {
  const { digest, entropy = new Uint8Array(0) } = source;
  const size = byteLength(order);
  const hmac = new HMac(digest);
  let value: Uint8Array = new Uint8Array(digest.getDigestSize()).fill(1);
  function mac(...parts: Uint8Array[]): Bytes {
    for (const part of parts) hmac.update(part);
    return hmac.doFinal();
  }
  function rekey(...input: Uint8Array[]): void {
    hmac.init(new KeyParameter(mac(value, ...input)));
    value = mac(value);
  }
  const seed = [toBytes(x, size), toBytes(z % order, size), entropy];
  hmac.init(new KeyParameter(new Uint8Array(value.length)));
  for (const round of [0, 1]) rekey(Uint8Array.of(round), ...seed);
  seed[0].fill(0);
  let isFirst = true;
  return () => {
    if (!isFirst) rekey(Uint8Array.of(0));
    isFirst = false;
    const blocks = Array.from({ length: Math.ceil(size / value.length) }, () => value = mac(value));
    return leftmostBits(concat(blocks), order);
  };
}

/** Signs a message's digest. */
export function dssSign(key: DssPrivate, hash: Uint8Array, source: NonceSource): DssPair {
  const { order, x } = key;
  const z = leftmostBits(hash, order);
  const nextNonce = nonces(key, z, source);
  return drawUntil(() => {
    const k = nextNonce();
    if (k === 0n || k >= order) return undefined;
    const r = key.commit(k) % order;
    // A random factor, which cancels, keeps the time of the inversion from telling of k.
    const blind = randomInRange(1n, order - 1n);
    const s = modInverse(blind * k % order, order) * (blind * z + blind * x % order * r) % order;
    return r === 0n || s === 0n ? undefined : { r, s };
  });
}

/** Whether both numbers are from 1 to the order less 1. */
export function isInRange({ r, s }: DssPair, order: bigint): boolean {
  return r > 0n && r < order && s > 0n && s < order;
}

/** Checks a signature of a message's digest. */
export function dssVerify(key: DssPublic, hash: Uint8Array, pair: DssPair): boolean {
  const { order } = key;
  if (!isInRange(pair, order)) return false;
  const w = modInverse(pair.s, order);
  const value = key.combine(leftmostBits(hash, order) * w % order, pair.r * w % order);
  return value !== undefined && value % order === pair.r;
}
