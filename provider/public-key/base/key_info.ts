// The envelopes of keys: SubjectPublicKeyInfo (RFC 5280, 4.1) and PKCS #8 (RFC 5958, 2).

import type { Bytes } from "@merlon/core";
import {
  type AlgorithmIdentifier,
  der,
  type DerValue,
  expectEnd,
  Tag,
  takeOptional,
} from "@merlon/encodings/der";

/** An opened envelope. Its views last only as long as the call that received it: copy to keep. */
export interface KeyInfo extends AlgorithmIdentifier {
  /** The contents of the BIT STRING of a public key, or of the OCTET STRING of a private key. */
  readonly key: Uint8Array;
  /** The whole envelope. */
  readonly encoded: Uint8Array;
}

/** Opens a `SubjectPublicKeyInfo`. */
export function readPublicKeyInfo(value: DerValue): KeyInfo {
  const [algorithm, key] = value.sequence(2);
  return { ...algorithm.algorithm(), key: key.bits(), encoded: value.encoded };
}

/** Opens a `PrivateKeyInfo`. It skips the attributes and the public key that may follow the key. */
export function readPrivateKeyInfo(value: DerValue): KeyInfo {
  const [version, algorithm, key, ...rest] = value.sequence(3, 5);
  version.number("the PKCS #8 version", 0, 1);
  takeOptional(rest, Tag.EXPLICIT);
  takeOptional(rest, Tag.IMPLICIT + 1);
  expectEnd(rest);
  return { ...algorithm.algorithm(), key: key.octets(), encoded: value.encoded };
}

/** Makes a `SubjectPublicKeyInfo`. `algorithm` comes from `der.algorithm`. */
export function writePublicKeyInfo(algorithm: Uint8Array, key: Uint8Array): Bytes {
  return der.sequence(algorithm, der.bits(key));
}

/** Makes a `PrivateKeyInfo`. `algorithm` comes from `der.algorithm`. */
export function writePrivateKeyInfo(
  algorithm: Uint8Array,
  key: Uint8Array,
  publicKey?: Uint8Array,
): Bytes {
  const wrapped = der.octets(key);
  const stated = publicKey && der.element(Tag.IMPLICIT + 1, [Uint8Array.of(0), publicKey]);
  const encoded = der.sequence(der.integer(stated ? 1 : 0), algorithm, wrapped, stated);
  wrapped.fill(0);
  return encoded;
}
