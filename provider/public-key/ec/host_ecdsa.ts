// The host's ECDSA verification. It takes a message, and has no way to take a digest.

import { DSS_PLAIN, type DssPair, type MessageInput, modInverse } from "@merlon/asymmetric";
import { type Digest, getLimits } from "@merlon/core";
import { type HostCrypto, hostFeature, MessageBuffer } from "@merlon/core/internal";
import { bitLength, toBigInt } from "@merlon/encodings/der";
import type { HashRow } from "@merlon/symmetric/digests";
import { type Group, groupOf } from "./group.ts";
import { ECPublicKey } from "./keys.ts";
import { preferName } from "./named_curves.ts";
import type { ECParameterSpec } from "./specs.ts";

/** A longer message is hashed as it arrives, which then takes longer than `js` needs to verify. */
const MAX_KEPT_BYTES = 1 << 20;

type HostKey = ReturnType<HostCrypto["createPublicKey"]>;

const hostKeys = new WeakMap<ECPublicKey, HostKey>();
const features = new Map<string, () => HostCrypto | undefined>();

function hostKeyOf(host: HostCrypto, key: ECPublicKey): HostKey {
  if (!hostKeys.has(key)) {
    // Hosts know a curve only by its name. Node takes any Uint8Array, though its types do not say so.
    const domain = preferName(key.getParams());
    const named = domain === key.getParams() ? key : new ECPublicKey(key.getW(), domain);
    const source = { key: named.getEncoded() as never, format: "der", type: "spki" } as const;
    hostKeys.set(key, host.createPublicKey(source));
  }
  return hostKeys.get(key)!;
}

function verifies(
  host: HostCrypto,
  key: ECPublicKey,
  hash: HashRow,
  message: Uint8Array,
  pair: DssPair,
): boolean {
  // s and −s are both valid, but some hosts take only the lower.
  const order = key.getParams().getOrder();
  const s = pair.s > order / 2n ? order - pair.s : pair.s;
  const options = { key: hostKeyOf(host, key), dsaEncoding: "ieee-p1363" } as const;
  return host.verify(
    hash.stem.toLowerCase(),
    message,
    options,
    DSS_PLAIN.write({ r: pair.r, s }, order),
  );
}

/** A signature under the private value 1 and the nonce 2 must pass, and fail for another message. */
function knownAnswerHolds(host: HostCrypto, domain: ECParameterSpec, hash: HashRow): boolean {
  const { order } = groupOf(domain);
  const key = new ECPublicKey(domain.getGenerator(), domain);
  const message = Uint8Array.of(1);
  const digest = hash.create();
  digest.update(message);
  const z = toBigInt(digest.doFinal()) >> BigInt(Math.max(0, 8 * hash.size - bitLength(order)));
  const r = groupOf(domain).pointOf(key.getW()).double().x % order;
  const pair = { r, s: modInverse(2n, order) * (z + r) % order };
  return verifies(host, key, hash, message, pair) &&
    !verifies(host, key, hash, Uint8Array.of(2), pair);
}

/** Hosts differ in which digests they take on which curve, so each pairing has its own check. */
function hostFor(group: Group, domain: ECParameterSpec, hash: HashRow): HostCrypto | undefined {
  const pairing = `${group.hostName} ${hash.name}`;
  if (!features.has(pairing)) {
    features.set(pairing, hostFeature((host) => knownAnswerHolds(host, domain, hash)));
  }
  return features.get(pairing)!();
}

/** Keeps a short message for the host to verify, and hashes a long one. */
export class HostVerifier implements MessageInput {
  readonly #host: HostCrypto;
  readonly #key: ECPublicKey;
  readonly #hash: HashRow;
  readonly #kept = new MessageBuffer();
  #digest: Digest | undefined;

  private constructor(host: HostCrypto, key: ECPublicKey, hash: HashRow) {
    this.#host = host;
    this.#key = key;
    this.#hash = hash;
  }

  /** Undefined unless `native` is on, and the host has this curve with this digest. */
  static of(key: ECPublicKey, hash: HashRow | undefined): HostVerifier | undefined {
    const group = groupOf(key.getParams());
    const host = hash && group.hostName ? hostFor(group, key.getParams(), hash) : undefined;
    return host && new HostVerifier(host, key, hash!);
  }

  /** Adds bytes. */
  update(input: Uint8Array): void {
    const room = Math.min(MAX_KEPT_BYTES, getLimits().bufferedBytes) - this.#kept.length;
    if (!this.#digest && input.length <= room) this.#kept.append(input);
    else this.#hashing().update(input);
  }

  /** The host's verdict on a pair that is in range; undefined if the message was too long to keep. */
  verify(pair: DssPair): boolean | undefined {
    if (this.#digest) return undefined;
    return verifies(this.#host, this.#key, this.#hash, this.#kept.bytes, pair);
  }

  /** The digest of the message. */
  finish(): Uint8Array {
    return this.#hashing().doFinal();
  }

  /** Forgets the message. */
  reset(): void {
    this.#kept.clear();
    this.#digest = undefined;
  }

  #hashing(): Digest {
    if (!this.#digest) {
      this.#digest = this.#hash.create();
      this.#digest.update(this.#kept.bytes);
      this.#kept.clear();
    }
    return this.#digest;
  }
}
