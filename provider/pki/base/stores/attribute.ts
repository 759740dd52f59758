import { type ByteArray, type Bytes, IllegalArgumentException } from "@merlon/core";
import { checkBytes, checkString, constantTimeEqual, copyOf, utf8 } from "@merlon/core/internal";
import { decodeHex, encodeHex } from "@merlon/encodings";
import { der, type DerValue, isOid, readDer, refusingWith, Tag } from "@merlon/encodings/der";
import { stringOf } from "../names/name.ts";

const WHAT = "the attribute";

function textOf(value: DerValue): string {
  if (value.tag === Tag.OID) return value.oid();
  if (value.tag === Tag.INTEGER) return String(value.signed());
  if (value.tag === Tag.BOOLEAN) return String(value.boolean());
  const bytes = value.tag === Tag.OCTET_STRING ? value.octets() : value.encoded;
  return stringOf(value) ?? encodeHex(bytes).replace(/..(?!$)/g, "$&:");
}

function encode(name: string, value: string): Bytes {
  if (!isOid(checkString(name, "the attribute's name"))) {
    throw new IllegalArgumentException(
      'Cannot use this name for an attribute: pass an object identifier, such as "1.2.3.4"',
    );
  }
  const texts = /^\[.*\]$/s.test(checkString(value, "the attribute's value"))
    ? value.slice(1, -1).split(", ")
    : [value];
  const values = texts.map((text) =>
    /^[\da-f]{2}(:[\da-f]{2})+$/i.test(text)
      ? der.octets(decodeHex(text))
      : der.element(Tag.UTF8_STRING, [utf8(text)])
  );
  return der.sequence(der.oid(name), der.element(Tag.SET, values));
}

/**
 * An attribute of an entry in a PKCS #12 key store.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { PKCS12Attribute } from "@merlon/pki";
 *
 * const attribute = new PKCS12Attribute("1.2.3.4", "[payments, 01:ff]");
 * assertEquals(new PKCS12Attribute(attribute.getEncoded()).getValue(), "[payments, 01:ff]");
 * ```
 */
export class PKCS12Attribute {
  readonly #encoded: Uint8Array;
  readonly #name: string;
  readonly #value: string;

  /** Reads DER. */
  constructor(encoded: ByteArray);
  /** `name` is an identifier. `value` is text, or hex with colons, or a list of those in brackets. */
  constructor(name: string, value: string);
  constructor(first: ByteArray | string, value?: string) {
    this.#encoded = typeof first === "string" || value !== undefined
      ? encode(first as string, value!)
      : copyOf(checkBytes(first, WHAT));
    [this.#name, this.#value] = refusingWith(IllegalArgumentException, () => {
      const [type, set] = readDer(this.#encoded, WHAT, { lenient: true }).sequence(2);
      const texts = set.children(Tag.SET).map(textOf);
      return [type.oid(), texts.length === 1 ? texts[0] : `[${texts.join(", ")}]`];
    });
  }

  /** Its identifier. */
  getName(): string {
    return this.#name;
  }

  /** Its value, in the constructor's notation. */
  getValue(): string {
    return this.#value;
  }

  /** A copy of its DER. */
  getEncoded(): Bytes {
    return copyOf(this.#encoded);
  }

  /** Whether `other` has the same DER. */
  equals(other: unknown): boolean {
    return other instanceof PKCS12Attribute && constantTimeEqual(this.#encoded, other.#encoded);
  }

  /** The name, "=" and the value. */
  toString(): string {
    return `${this.#name}=${this.#value}`;
  }
}
