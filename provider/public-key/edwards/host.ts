// The host's keys on these curves.

import {
  featureFor,
  type HostKey,
  writePrivateKeyInfo,
  writePublicKeyInfo,
} from "@merlon/asymmetric";
import type { Bytes } from "@merlon/core";
import { constantTimeEqual, copyOf, type HostCrypto } from "@merlon/core/internal";
import { der } from "@merlon/encodings/der";
import type { Curve } from "./curves.ts";

/** A private key in PKCS #8 (RFC 8410, 7); with `publicKey`, in its second version. */
export function writePrivateKey(curve: Curve, bytes: Uint8Array, publicKey?: Uint8Array): Bytes {
  const inner = der.octets(bytes);
  const encoded = writePrivateKeyInfo(der.algorithm(curve.oid), inner, publicKey);
  inner.fill(0);
  return encoded;
}

/** Importing costs as much as using, so a host's key lasts as long as the array that it came from. */
const imported = new WeakMap<Uint8Array, HostKey>();

function importOnce(bytes: Uint8Array, make: () => HostKey): HostKey {
  if (!imported.has(bytes)) imported.set(bytes, make());
  return imported.get(bytes)!;
}

/** The host's key for plain private bytes, which must never change but to be wiped. */
export function hostPrivateKey(host: HostCrypto, curve: Curve, bytes: Uint8Array): HostKey {
  return importOnce(bytes, () => {
    const encoded = writePrivateKey(curve, bytes);
    try {
      // Node takes any Uint8Array, though its types ask for a Buffer.
      return host.createPrivateKey({ key: encoded as never, format: "der", type: "pkcs8" });
    } finally {
      encoded.fill(0);
    }
  });
}

/** The host's key for plain public bytes, which must never change. */
export function hostPublicKey(host: HostCrypto, curve: Curve, bytes: Uint8Array): HostKey {
  return importOnce(bytes, () => {
    const key = writePublicKeyInfo(der.algorithm(curve.oid), bytes) as never;
    return host.createPublicKey({ key, format: "der", type: "spki" });
  });
}

/** One use of the host, which each curve must pass `knownAnswerHolds` for by itself. */
export function featureByCurve<C extends Curve>(
  knownAnswerHolds: (host: HostCrypto, curve: C, secret: Uint8Array) => boolean,
): (curve: C) => HostCrypto | undefined {
  return featureFor((host, curve) =>
    knownAnswerHolds(host, curve, new Uint8Array(curve.keySize).fill(0x5a))
  );
}

function deriveOnHost(host: HostCrypto, curve: Curve, secret: Uint8Array): Bytes {
  const key = host.createPublicKey(hostPrivateKey(host, curve, secret));
  return copyOf(key.export({ format: "der", type: "spki" }).subarray(-curve.keySize));
}

const derivingHost = /* @__PURE__ */ featureByCurve((host, curve, secret) =>
  constantTimeEqual(deriveOnHost(host, curve, secret), curve.publicKeyOf(secret))
);

/** The plain public key of a plain private one. */
export function derivePublic(curve: Curve, secret: Uint8Array): Uint8Array {
  const host = derivingHost(curve);
  return host ? deriveOnHost(host, curve, secret) : curve.publicKeyOf(secret);
}
