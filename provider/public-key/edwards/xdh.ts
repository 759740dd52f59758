// X25519 and X448 (RFC 7748).

import { type Agreeing, privateKeyFor, publicKeyFor, secretOf, setNamed } from "@merlon/asymmetric";
import { type Bytes, InvalidKeyException } from "@merlon/core";
import { constantTimeEqual, copyOf, type HostCrypto } from "@merlon/core/internal";
import type { Key } from "@merlon/jce";
import { curveCodec, type CurveFamily } from "./codec.ts";
import type { MontgomeryCurve } from "./curves.ts";
import { featureByCurve, hostPrivateKey, hostPublicKey } from "./host.ts";
import { curveOf, type XECPrivateKey, type XECPublicKey } from "./keys.ts";

function onHost(
  host: HostCrypto,
  curve: MontgomeryCurve,
  secret: Uint8Array,
  peer: Uint8Array,
): Uint8Array {
  const privateKey = hostPrivateKey(host, curve, secret);
  return host.diffieHellman({ privateKey, publicKey: hostPublicKey(host, curve, peer) });
}

/** The peer has every bit set: a host must ignore the spare one, and reduce the rest. */
const checkedHost = /* @__PURE__ */ featureByCurve((host, curve: MontgomeryCurve, secret) => {
  const peer = new Uint8Array(curve.keySize).fill(0xff);
  return constantTimeEqual(
    onHost(host, curve, secret, peer),
    curve.ladder().getSharedSecret(secret, peer),
  );
});

/**
 * The secret that two plain keys share; undefined if `peer` has a small order, which makes it all
 * zeros. Neither key may change but to be wiped.
 */
export function xdhSecret(
  curve: MontgomeryCurve,
  secret: Uint8Array,
  peer: Uint8Array,
): Bytes | undefined {
  const host = checkedHost(curve);
  let shared: Uint8Array;
  try {
    shared = host
      ? onHost(host, curve, secret, peer)
      : curve.ladder().getSharedSecret(secret, peer);
  } catch {
    return undefined; // The library and some hosts refuse the zeros themselves.
  }
  const result = constantTimeEqual(shared, new Uint8Array(shared.length))
    ? undefined
    : copyOf(shared);
  shared.fill(0);
  return result;
}

/** A function that binds a private key of the family. */
export function xdhBinder(
  family: CurveFamily<XECPublicKey, XECPrivateKey>,
): (key: Key) => Agreeing {
  const codec = curveCodec(family);
  return (given) => {
    const key = privateKeyFor(codec, given, `to start ${family.name}`);
    const curve = curveOf<MontgomeryCurve>(key)!;
    return {
      secretSize: curve.keySize,
      backend: () => checkedHost(curve) ? "native" : "js",
      matches: (spec) => setNamed([curve], spec) !== undefined,
      agree(other) {
        const peer = publicKeyFor(codec, other, `as the other party's in ${family.name}`);
        if (curveOf(peer) !== curve) {
          throw new InvalidKeyException(`Cannot agree with an ${peer}: pass one of ${curve.name}`);
        }
        const secret = xdhSecret(curve, secretOf(key), peer.getUEncoding());
        if (secret) return secret;
        throw new InvalidKeyException(
          "Cannot agree with a point of small order, which makes the secret all zeros: pass an undamaged key",
        );
      },
    };
  };
}
