// Each function returns one complete element. An undefined part is an OPTIONAL field left out.

import type { Bytes } from "@merlon/core";
import { concat } from "@merlon/core/internal";
import { ObjectIdentifier } from "asn1js";
import { bitLength, toBytes } from "./big_endian.ts";
import { Tag } from "./tags.ts";

/** An element with the identifier `tag`, whose contents are `parts` joined. */
export function element(tag: number, parts: readonly (Uint8Array | undefined)[]): Bytes {
  const present = parts.filter((part) => part !== undefined);
  const length = present.reduce((sum, part) => sum + part.length, 0);
  const header = length < 0x80 ? [length] : [];
  if (length >= 0x80) {
    for (let rest = length; rest > 0; rest = Math.floor(rest / 256)) header.unshift(rest % 256);
    header.unshift(0x80 + header.length);
  }
  return concat([new Uint8Array([tag, ...header]), ...present]);
}

/** A SEQUENCE. For a long list, use `element(Tag.SEQUENCE, list)`. */
export function sequence(...elements: (Uint8Array | undefined)[]): Bytes {
  return element(Tag.SEQUENCE, elements);
}

/** A SET OF, in the order of the elements' encodings (X.690, 11.6). */
export function set(elements: readonly Uint8Array[]): Bytes {
  const compare = (a: Uint8Array, b: Uint8Array) => {
    const at = a.findIndex((byte, i) => byte !== b[i]);
    return at < 0 ? 0 : a[at] - b[at];
  };
  return element(Tag.SET, elements.toSorted(compare));
}

/** `inner` under the explicit tag `[number]`. */
export function explicit(number: number, inner: Uint8Array): Bytes {
  return element(Tag.EXPLICIT + number, [inner]);
}

/** An INTEGER that is not negative. */
export function integer(value: bigint | number): Bytes {
  const big = BigInt(value);
  return element(Tag.INTEGER, [toBytes(big, (bitLength(big) >> 3) + 1)]);
}

/** An OCTET STRING. */
export function octets(contents: Uint8Array): Bytes {
  return element(Tag.OCTET_STRING, [contents]);
}

/** A BIT STRING of whole bytes. */
export function bits(contents: Uint8Array): Bytes {
  return element(Tag.BIT_STRING, [Uint8Array.of(0), contents]);
}

/** A NULL. */
export function nothing(): Bytes {
  return element(Tag.NULL, []);
}

/** An OBJECT IDENTIFIER, from its dotted form. */
export function oid(value: string): Bytes {
  return new Uint8Array(new ObjectIdentifier({ value, strict: true }).toBER());
}

/** An `AlgorithmIdentifier` (RFC 5280, 4.1.1.2). `parameters` is an element. */
export function algorithm(identifier: string, parameters?: Uint8Array): Bytes {
  return sequence(oid(identifier), parameters);
}
