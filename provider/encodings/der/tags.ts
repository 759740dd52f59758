/** The identifier octets in use (X.690, 8.1.2). Add a tag's number to the last two. */
export const Tag = {
  BOOLEAN: 0x01,
  INTEGER: 0x02,
  BIT_STRING: 0x03,
  OCTET_STRING: 0x04,
  NULL: 0x05,
  OID: 0x06,
  SEQUENCE: 0x30,
  /** A primitive value under a context-specific tag. */
  IMPLICIT: 0x80,
  /** A constructed value under a context-specific tag. */
  EXPLICIT: 0xa0,
} as const;

/** Names an identifier octet for a message: "BIT STRING", "[1]". */
export function tagName(tag: number): string {
  if (tag >> 6 === 2) return `${tag & 0x20 ? "" : "primitive "}[${tag & 0x1f}]`;
  const name = Object.entries(Tag).find(([, known]) => known === tag)?.[0];
  return name?.replace("_", " ") ?? `tag 0x${tag.toString(16)}`;
}
