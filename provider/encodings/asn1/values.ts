import { type ByteArray, type Bytes, IllegalArgumentException } from "@merlon/core";
import { checkInteger, checkString, copyOf, isByteArray } from "@merlon/core/internal";
import { bigIntegerOf, toByteArray } from "../big_integer.ts";
import { der, type DerValue, isOid, readDer, refusingWith, Tag } from "../der/mod.ts";
import {
  type ASN1Encodable,
  ASN1Object,
  type ASN1Source,
  checkObject,
  encodingOf,
} from "./object.ts";

/** The most bytes that these classes parse at a time. */
export const MAX_BYTES = 2 ** 24;

const WHAT = "the ASN.1 value";

function parse(source: ASN1Source): DerValue {
  return readDer(encodingOf(source, WHAT), WHAT, { maxBytes: MAX_BYTES, maxNodes: 10_000 });
}

/** What each `getInstance` does: `read` checks the type. Java's second argument is for tags. */
export function instanceOf<T>(
  [source, ...rest]: [ASN1Source],
  read: (value: DerValue) => T,
): T {
  if (rest.length > 0) {
    throw new IllegalArgumentException("Cannot read a tagged object: pass the value in it alone");
  }
  return refusingWith(IllegalArgumentException, () => read(parse(source)));
}

function objectOf(value: DerValue): ASN1Primitive {
  const { tag, encoded } = value;
  if (tag === Tag.SEQUENCE) return new ASN1Sequence(value.sequence().map(objectOf));
  if (tag === Tag.INTEGER) return new ASN1Integer(value.signed());
  if (tag === Tag.OID) return new ASN1ObjectIdentifier(value.oid());
  if (tag === Tag.OCTET_STRING) return new ASN1OctetString(value.octets());
  if (tag === Tag.BIT_STRING && value.octets(tag)[0] === 0) return new DERBitString(value.bits());
  return tag === Tag.NULL ? DERNull.INSTANCE : new OtherValue(encoded);
}

/** A value of any type. One whose type has no class here gives only its DER. */
export class ASN1Primitive extends ASN1Object {
  /** Reads one value in DER. Throws `IOException`. */
  static fromByteArray(bytes: ByteArray): ASN1Primitive {
    return objectOf(parse(bytes));
  }
}

/** A value of a type that has no class here. */
class OtherValue extends ASN1Primitive {
  public constructor(encoded: Uint8Array) {
    super(encoded);
  }
}

/**
 * An INTEGER.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ASN1Integer } from "@merlon/merlon";
 *
 * assertEquals(new ASN1Integer(128n).getEncoded().toHex(), "02020080");
 * ```
 */
export class ASN1Integer extends ASN1Primitive {
  readonly #contents: Uint8Array;

  /** Takes a number, or its two's complement. */
  constructor(value: bigint | number | ByteArray) {
    if (typeof value === "number") value = BigInt(checkInteger(value, "an INTEGER", -(2 ** 53)));
    const contents = toByteArray(isByteArray(value) ? bigIntegerOf(value) : value);
    super(der.element(Tag.INTEGER, [contents]));
    this.#contents = contents;
  }

  /** Reads DER or another object. Throws `IllegalArgumentException`. */
  static getInstance(...source: [ASN1Source]): ASN1Integer {
    return instanceOf(source, (value) => new ASN1Integer(value.signed()));
  }

  /** The number. */
  getValue(): bigint {
    return bigIntegerOf(this.#contents);
  }

  /** The number, if its writer forgot the zero byte that keeps it positive. */
  getPositiveValue(): bigint {
    return bigIntegerOf(1, this.#contents);
  }

  /** The number in decimal. */
  override toString(): string {
    return String(this.getValue());
  }
}

/**
 * An OCTET STRING. `DEROctetString` is the same class.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { DEROctetString } from "@merlon/merlon";
 *
 * assertEquals(new DEROctetString(Uint8Array.of(7)).getEncoded().toHex(), "040107");
 * ```
 */
export class ASN1OctetString extends ASN1Primitive {
  readonly #contents: Uint8Array;

  /** Wraps bytes, or the DER of an object. */
  constructor(source: ASN1Source) {
    const contents = encodingOf(source, "the octets");
    super(der.octets(contents));
    this.#contents = contents;
  }

  /** Reads DER or another object. Throws `IllegalArgumentException`. */
  static getInstance(...source: [ASN1Source]): ASN1OctetString {
    return instanceOf(source, (value) => new ASN1OctetString(value.octets()));
  }

  /** A copy of the contents. */
  getOctets(): Bytes {
    return copyOf(this.#contents);
  }
}

/**
 * A BIT STRING of whole bytes.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { DERBitString } from "@merlon/merlon";
 *
 * assertEquals(new DERBitString(Uint8Array.of(7)).getEncoded().toHex(), "03020007");
 * ```
 */
export class DERBitString extends ASN1Primitive {
  readonly #contents: Uint8Array;

  /** Wraps bytes, or the DER of an object. `padBits` must be 0. */
  constructor(source: ASN1Source, padBits = 0) {
    checkInteger(padBits, "the number of unused bits", 0, 0);
    const contents = encodingOf(source, "the bits");
    super(der.bits(contents));
    this.#contents = contents;
  }

  /** A copy of the contents. */
  getBytes(): Bytes {
    return copyOf(this.#contents);
  }

  /** The same as {@linkcode getBytes}. */
  getOctets(): Bytes {
    return this.getBytes();
  }
}

/** The NULL. */
export class DERNull extends ASN1Primitive {
  static #instance: DERNull | undefined;

  /** The only one. */
  static get INSTANCE(): DERNull {
    return DERNull.#instance ??= new DERNull(der.nothing());
  }
}

/**
 * An object identifier. `PEMParser` gives one for the EC PARAMETERS of a named curve.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ASN1ObjectIdentifier } from "@merlon/merlon";
 *
 * assertEquals(new ASN1ObjectIdentifier("1.3.101.112").getEncoded().toHex(), "06032b6570");
 * ```
 */
export class ASN1ObjectIdentifier extends ASN1Primitive {
  readonly #id: string;

  /** Takes the form with dots. */
  constructor(id: string) {
    if (!isOid(checkString(id, "the identifier"))) {
      throw new IllegalArgumentException('Cannot use this identifier: pass one such as "1.2.3.4"');
    }
    super(der.oid(id));
    this.#id = id;
  }

  /** Reads DER or another object. Throws `IllegalArgumentException`. */
  static getInstance(...source: [ASN1Source]): ASN1ObjectIdentifier {
    return instanceOf(source, (value) => new ASN1ObjectIdentifier(value.oid()));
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

/**
 * A SEQUENCE. `DERSequence` and `DLSequence` are the same class.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ASN1Integer, ASN1Sequence, Hex } from "@merlon/merlon";
 *
 * const signature = ASN1Sequence.getInstance(Hex.decode("3006020105020107"));
 * assertEquals((signature.getObjectAt(1) as ASN1Integer).getValue(), 7n);
 * ```
 */
export class ASN1Sequence extends ASN1Primitive implements Iterable<ASN1Encodable> {
  readonly #elements: ASN1Encodable[];

  /** Takes an `ASN1EncodableVector`, an array, or one element. */
  constructor(source: Iterable<ASN1Encodable> | ASN1Encodable = []) {
    const isList = !(source instanceof ASN1Object) && Symbol.iterator in Object(source);
    const elements = Array.from(isList ? source : [source], checkObject);
    super(der.element(Tag.SEQUENCE, elements.map((element) => element.getEncoded())));
    this.#elements = elements;
  }

  /** Reads DER or another object. Throws `IllegalArgumentException`. */
  static getInstance(...source: [ASN1Source]): ASN1Sequence {
    return instanceOf(source, (value) => new ASN1Sequence(value.sequence().map(objectOf)));
  }

  /** The number of elements. */
  size(): number {
    return this.#elements.length;
  }

  /** The element at `index`, from 0. */
  getObjectAt(index: number): ASN1Encodable {
    return this.#elements[checkInteger(index, "the index", 0, this.size() - 1)];
  }

  /** The elements. */
  getObjects(): ASN1Encodable[] {
    return [...this.#elements];
  }

  /** The elements, in order. */
  [Symbol.iterator](): Iterator<ASN1Encodable> {
    return this.#elements.values();
  }
}
