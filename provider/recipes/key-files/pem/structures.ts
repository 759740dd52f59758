// Bouncy Castle's ASN.1 objects for keys and certificates, as far as programs pass them around.

import { type KeyInfo, readPrivateKeyInfo, readPublicKeyInfo } from "@merlon/asymmetric";
import { type ByteArray, type Bytes, IllegalArgumentException } from "@merlon/core";
import {
  checkBytes,
  checkString,
  constantTimeEqual,
  copyOf,
  isByteArray,
} from "@merlon/core/internal";
import { der, type DerValue, isOid, readDer, refusingWith, Tag } from "@merlon/encodings/der";
import { MAX_FILE_BYTES } from "@merlon/pki/internal";

/** A structure in DER. */
export class ASN1Object {
  readonly #encoded: Uint8Array;

  /** Copies `encoded`. */
  protected constructor(encoded: Uint8Array) {
    this.#encoded = copyOf(encoded);
  }

  /** A copy of its DER, which is also BER and DL, the other formats that Java can ask for. */
  getEncoded(format = "DER"): Bytes {
    if (["DER", "DL", "BER"].includes(format)) return copyOf(this.#encoded);
    throw new IllegalArgumentException(`No encoding "${format}": use "DER"`);
  }

  /** The object itself. */
  toASN1Primitive(): this {
    return this;
  }

  /** Whether `other` has the same DER. */
  equals(other: unknown): boolean {
    return other instanceof ASN1Object && constantTimeEqual(this.#encoded, other.#encoded);
  }
}

/** A structure that has no class of its own here. */
class Encoded extends ASN1Object {
  public constructor(encoded: Uint8Array) {
    super(encoded);
  }
}

/**
 * An object identifier. `PEMParser` gives one for the EC PARAMETERS of a named curve.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ASN1ObjectIdentifier } from "@merlon/key-files";
 *
 * assertEquals(new ASN1ObjectIdentifier("1.3.101.112").getEncoded().toHex(), "06032b6570");
 * ```
 */
export class ASN1ObjectIdentifier extends ASN1Object {
  readonly #id: string;

  /** Takes the form with dots. */
  constructor(id: string) {
    if (!isOid(checkString(id, "the identifier"))) {
      throw new IllegalArgumentException('Cannot use this identifier: pass one such as "1.2.3.4"');
    }
    super(der.oid(id));
    this.#id = id;
  }

  /** The form with dots. */
  getId(): string {
    return this.#id;
  }

  /** The form with dots. */
  override toString(): string {
    return this.#id;
  }
}

/** An identifier as such, and any other value as its DER. */
export function objectOf(value: DerValue): ASN1Object {
  return value.tag === Tag.OID ? new ASN1ObjectIdentifier(value.oid()) : new Encoded(value.encoded);
}

/** The algorithm of a key, and its parameters. */
export interface AlgorithmIdentifier {
  /** Its identifier. */
  getAlgorithm(): ASN1ObjectIdentifier;
  /** Its parameters, or null. */
  getParameters(): ASN1Object | null;
}

function algorithmOf({ oid, parameters }: KeyInfo): AlgorithmIdentifier {
  return {
    getAlgorithm: () => new ASN1ObjectIdentifier(oid),
    getParameters: () => parameters ? objectOf(parameters) : null,
  };
}

/** The envelope in `source`: its DER, or an object that gives that. It holds views of a copy. */
export function envelopeIn(
  source: ByteArray | { getEncoded(): Uint8Array },
  half: "public" | "private",
): KeyInfo {
  const what = `the ${half} key`;
  const bytes = checkBytes(isByteArray(source) ? source : source?.getEncoded?.() ?? source, what);
  const read = half === "public" ? readPublicKeyInfo : readPrivateKeyInfo;
  const parse = () => read(readDer(copyOf(bytes), what, { maxBytes: MAX_FILE_BYTES }));
  return refusingWith(IllegalArgumentException, parse);
}

/** A private key in its PKCS #8 envelope. `JcaPEMKeyConverter` makes a key of it. */
export class PrivateKeyInfo extends ASN1Object {
  readonly #info: KeyInfo;

  private constructor(info: KeyInfo) {
    super(info.encoded);
    this.#info = info;
  }

  /** Reads DER, or takes the encoding of an object. Throws `IllegalArgumentException`. */
  static getInstance(source: ByteArray | { getEncoded(): Uint8Array }): PrivateKeyInfo {
    return new PrivateKeyInfo(envelopeIn(source, "private"));
  }

  /** The key's algorithm. */
  getPrivateKeyAlgorithm(): AlgorithmIdentifier {
    return algorithmOf(this.#info);
  }

  /** The key without its envelope: for RSA, PKCS #1. */
  parsePrivateKey(): ASN1Object {
    return new Encoded(this.#info.key);
  }
}

/** A public key in its X.509 envelope. `JcaPEMKeyConverter` makes a key of it. */
export class SubjectPublicKeyInfo extends ASN1Object {
  readonly #info: KeyInfo;

  private constructor(info: KeyInfo) {
    super(info.encoded);
    this.#info = info;
  }

  /** Reads DER, or takes the encoding of an object. Throws `IllegalArgumentException`. */
  static getInstance(source: ByteArray | { getEncoded(): Uint8Array }): SubjectPublicKeyInfo {
    return new SubjectPublicKeyInfo(envelopeIn(source, "public"));
  }

  /** The key's algorithm. */
  getAlgorithm(): AlgorithmIdentifier {
    return algorithmOf(this.#info);
  }

  /** The key without its envelope, if that is DER: for RSA, PKCS #1. Throws `IOException`. */
  parsePublicKey(): ASN1Object {
    return objectOf(readDer(this.#info.key, "the public key", { maxBytes: MAX_FILE_BYTES }));
  }

  /** The BIT STRING of the key: for EC, its point. */
  getPublicKeyData(): { getBytes(): Bytes; getOctets(): Bytes } {
    const bytes = () => copyOf(this.#info.key);
    return { getBytes: bytes, getOctets: bytes };
  }
}
