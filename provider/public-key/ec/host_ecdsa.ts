// The host's ECDSA verification. It takes a message, and has no way to take a digest.

import { DSS_PLAIN, type DssPair, featureFor, type HostKey, modInverse } from "@merlon/asymmetric";
import type { HostCrypto } from "@merlon/core/internal";
import { bitLength, toBigInt } from "@merlon/encodings/der";
import { allDigests, findDigest, type HashRow } from "@merlon/symmetric/digests";
import { groupOf } from "./group.ts";
import { ECPublicKey } from "./keys.ts";
import { findCurve, preferName } from "./named_curves.ts";
import type { ECParameterSpec } from "./specs.ts";

const hostKeys = new WeakMap<ECPublicKey, HostKey>();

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
const checkedHost = /* @__PURE__ */ featureFor((host, pairing: string) => {
  const [curve, digest] = pairing.split(" ");
  return knownAnswerHolds(host, findCurve(curve)!.spec, findDigest(allDigests(), digest)!);
});

/**
 * A function that has the host check a pair that is in range. Undefined unless `native` is on, and
 * the host has this curve with this digest.
 */
export function hostVerifier(
  key: ECPublicKey,
  hash: HashRow,
): ((message: Uint8Array, pair: DssPair) => boolean) | undefined {
  const { hostName } = groupOf(key.getParams());
  const host = hostName === undefined ? undefined : checkedHost(`${hostName} ${hash.name}`);
  return host && ((message, pair) => verifies(host, key, hash, message, pair));
}
