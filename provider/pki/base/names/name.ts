// A distinguished name as data (RFC 5280, 4.1.2.4).

import type { Bytes } from "@merlon/core";
import { copyOf } from "@merlon/core/internal";
import { der, type DerValue, Tag } from "@merlon/encodings/der";

/** One type and value, such as CN=Example. */
export interface NameAttribute {
  /** The type's identifier. */
  readonly oid: string;
  /** The DER of the value. */
  readonly encoded: Uint8Array;
  /** The value, if it is a string. */
  readonly text?: string;
}

/** The parts of a name in the order of their encoding. Nearly every part has one attribute. */
export type Name = readonly (readonly NameAttribute[])[];

/** Big-endian code units of `size` bytes. */
function unitsOf(bytes: Uint8Array, size: 1 | 2 | 4): string {
  let text = "";
  for (let start = 0; start < bytes.length; start += 1024) {
    const codes = [];
    for (let at = start; at < Math.min(start + 1024, bytes.length);) {
      let code = 0;
      for (let i = 0; i < size; i++) code = 256 * code + bytes[at++];
      codes.push(code <= 0x10ffff ? code : 0xfffd);
    }
    text += String.fromCodePoint(...codes);
  }
  return text;
}

/** The text of any of ASN.1's strings; undefined for a value of another type. */
export function stringOf(value: DerValue): string | undefined {
  switch (value.tag) {
    case Tag.UTF8_STRING:
      return new TextDecoder("utf-8", { ignoreBOM: true }).decode(value.octets(value.tag));
    case Tag.BMP_STRING:
      return unitsOf(value.octets(value.tag), 2);
    case Tag.UNIVERSAL_STRING:
      return unitsOf(value.octets(value.tag), 4);
    case Tag.PRINTABLE_STRING:
    case Tag.T61_STRING:
    case Tag.IA5_STRING:
    case Tag.GENERAL_STRING:
      return unitsOf(value.octets(value.tag), 1);
  }
}

/** The attribute with this type and value. */
export function attributeOf(oid: string, value: DerValue): NameAttribute {
  return { oid, encoded: copyOf(value.encoded), text: stringOf(value) };
}

/** Reads a `Name`. */
export function readName(name: DerValue): Name {
  return name.sequence().map((part) =>
    part.children(Tag.SET).map((attribute) => {
      const [type, value] = attribute.sequence(2);
      return attributeOf(type.oid(), value);
    })
  );
}

/** Writes a `Name`. */
export function writeName(name: Name): Bytes {
  const write = ({ oid, encoded }: NameAttribute) => der.sequence(der.oid(oid), encoded);
  return der.element(Tag.SEQUENCE, name.map((part) => der.set(part.map(write))));
}
