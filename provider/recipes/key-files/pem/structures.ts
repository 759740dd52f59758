// Bouncy Castle's ASN.1 objects for the envelopes of keys.

import {
  type KeyInfo,
  readPrivateKeyInfo,
  readPublicKeyInfo,
  writePrivateKeyInfo,
  writePublicKeyInfo,
} from "@merlon/asymmetric";
import { IllegalArgumentException } from "@merlon/core";
import {
  AlgorithmIdentifier,
  type ASN1Encodable,
  ASN1Object,
  ASN1OctetString,
  ASN1Primitive,
  type ASN1Source,
  DERBitString,
} from "@merlon/encodings/asn1";
import { der, readDer, refusingWith } from "@merlon/encodings/der";
import { encodingOf } from "@merlon/encodings/internal";
import { MAX_FILE_BYTES } from "@merlon/pki/internal";

function algorithmOf({ oid, parameters }: KeyInfo): AlgorithmIdentifier {
  return AlgorithmIdentifier.getInstance(der.algorithm(oid, parameters?.encoded));
}

/** The envelope in `source`, or around `key` if `source` is its algorithm. It holds views of a copy. */
export function envelopeIn(
  source: ASN1Source,
  half: "public" | "private",
  key?: ASN1Source,
): KeyInfo {
  const what = `the ${half} key`;
  const [read, write] = half === "public"
    ? [readPublicKeyInfo, writePublicKeyInfo]
    : [readPrivateKeyInfo, writePrivateKeyInfo];
  const given = encodingOf(source, what);
  const bytes = key === undefined ? given : write(given, encodingOf(key, what));
  const parse = () => read(readDer(bytes, what, { maxBytes: MAX_FILE_BYTES }));
  return refusingWith(IllegalArgumentException, parse);
}

/**
 * A private key in its PKCS #8 envelope. `JcaPEMKeyConverter` makes a key of it.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyPairGenerator, PrivateKeyInfo } from "@merlon/merlon";
 *
 * const pkcs8 = KeyPairGenerator.getInstance("EC").generateKeyPair().getPrivate().getEncoded();
 * const info = PrivateKeyInfo.getInstance(pkcs8);
 * const bare = info.parsePrivateKey();
 * assertEquals(new PrivateKeyInfo(info.getPrivateKeyAlgorithm(), bare).getEncoded(), pkcs8);
 * ```
 */
export class PrivateKeyInfo extends ASN1Object {
  readonly #info: KeyInfo;

  /** Wraps a bare key. It takes no attributes and no public key. */
  constructor(algorithm: AlgorithmIdentifier, key: ASN1Encodable, ...none: null[]);
  /** Reads a sequence. Throws `IllegalArgumentException`. */
  constructor(sequence: ASN1Source);
  constructor(source: ASN1Source, key?: ASN1Encodable, ...none: null[]) {
    if (none.some((field) => field !== null)) {
      throw new IllegalArgumentException("Cannot write attributes or a public key: pass null");
    }
    const info = envelopeIn(source, "private", key);
    super(info.encoded);
    this.#info = info;
  }

  /** Reads DER, or takes the encoding of an object. Throws `IllegalArgumentException`. */
  static getInstance(source: ASN1Source): PrivateKeyInfo {
    return new PrivateKeyInfo(source);
  }

  /** The key's algorithm. */
  getPrivateKeyAlgorithm(): AlgorithmIdentifier {
    return algorithmOf(this.#info);
  }

  /** The OCTET STRING of the key. */
  getPrivateKey(): ASN1OctetString {
    return new ASN1OctetString(this.#info.key);
  }

  /** The key without its envelope: for RSA, PKCS #1. Throws `IOException`. */
  parsePrivateKey(): ASN1Primitive {
    return ASN1Primitive.fromByteArray(this.#info.key);
  }
}

/**
 * A public key in its X.509 envelope. `JcaPEMKeyConverter` makes a key of it.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyPairGenerator, SubjectPublicKeyInfo } from "@merlon/merlon";
 *
 * const key = KeyPairGenerator.getInstance("EC").generateKeyPair().getPublic();
 * const point = SubjectPublicKeyInfo.getInstance(key.getEncoded()).getPublicKeyData().getBytes();
 * assertEquals([point.length, point[0]], [65, 4]);
 * ```
 */
export class SubjectPublicKeyInfo extends ASN1Object {
  readonly #info: KeyInfo;

  /** Wraps a bare key: its bytes, or an object. */
  constructor(algorithm: AlgorithmIdentifier, key: ASN1Source);
  /** Reads a sequence. Throws `IllegalArgumentException`. */
  constructor(sequence: ASN1Source);
  constructor(source: ASN1Source, key?: ASN1Source) {
    const info = envelopeIn(source, "public", key instanceof DERBitString ? key.getBytes() : key);
    super(info.encoded);
    this.#info = info;
  }

  /** Reads DER, or takes the encoding of an object. Throws `IllegalArgumentException`. */
  static getInstance(source: ASN1Source): SubjectPublicKeyInfo {
    return new SubjectPublicKeyInfo(source);
  }

  /** The key's algorithm. */
  getAlgorithm(): AlgorithmIdentifier {
    return algorithmOf(this.#info);
  }

  /** The key without its envelope, if that is DER: for RSA, PKCS #1. Throws `IOException`. */
  parsePublicKey(): ASN1Primitive {
    return ASN1Primitive.fromByteArray(this.#info.key);
  }

  /** The BIT STRING of the key: for EC, its point. */
  getPublicKeyData(): DERBitString {
    return new DERBitString(this.#info.key);
  }
}
