/** The identifier octets in use (X.690, 8.1.2). Add a tag's number to the last two. */
export const Tag = {
  BOOLEAN: 0x01,
  INTEGER: 0x02,
  BIT_STRING: 0x03,
  OCTET_STRING: 0x04,
  NULL: 0x05,
  OID: 0x06,
  UTF8_STRING: 0x0c,
  PRINTABLE_STRING: 0x13,
  T61_STRING: 0x14,
  IA5_STRING: 0x16,
  UTC_TIME: 0x17,
  GENERALIZED_TIME: 0x18,
  GENERAL_STRING: 0x1b,
  UNIVERSAL_STRING: 0x1c,
  BMP_STRING: 0x1e,
  SEQUENCE: 0x30,
  SET: 0x31,
  /** A primitive value under a context-specific tag. */
  IMPLICIT: 0x80,
  /** A constructed value under a context-specific tag. */
  EXPLICIT: 0xa0,
} as const;

/** The bit of an identifier octet that marks a value made of others. */
export const CONSTRUCTED = 0x20;

/** Names an identifier octet for a message: "BIT STRING", "[1]". */
export function tagName(tag: number): string {
  if (tag >> 6 === 2) return `${tag & CONSTRUCTED ? "" : "primitive "}[${tag & 0x1f}]`;
  const name = Object.entries(Tag).find(([, known]) => known === tag)?.[0];
  return name?.replace("_", " ") ?? `tag 0x${tag.toString(16)}`;
}

/** Whether `text` is an object identifier with dots, of a length that has a use. */
export function isOid(text: string): boolean {
  return text.length <= 128 && /^([01]\.[1-3]?\d|2\.(0|[1-9]\d*))(\.(0|[1-9]\d*))*$/.test(text);
}
