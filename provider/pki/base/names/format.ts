// Names as text, as the JDK and Bouncy Castle write them.

import { encodeHex } from "@merlon/encodings";
import { Tag } from "@merlon/encodings/der";
import { keywordOf } from "./keywords.ts";
import type { Name, NameAttribute } from "./name.ts";

/** A caller's own keywords, by identifier. */
export type Keywords = ReadonlyMap<string, string>;

function inHex({ encoded }: NameAttribute): string {
  return `#${encodeHex(encoded)}`;
}

/** The part of `text` between its leading and its trailing `blanks`. */
function innerRange(text: string, isBlank: (character: string) => boolean): [number, number] {
  let start = 0;
  let end = text.length;
  while (start < end && isBlank(text[start])) start++;
  while (start < end && isBlank(text[end - 1])) end--;
  return [start, end];
}

/** Drops spaces and control characters at both ends, as Java's `trim` does. */
export function trim(text: string): string {
  return text.slice(...innerRange(text, (character) => character <= " "));
}

function escapeEnds(text: string, blanks: string): string {
  const [start, end] = innerRange(text, (character) => blanks.includes(character));
  return text.replace(/[ \r]/g, (blank, at) => at < start || at >= end ? `\\${blank}` : blank);
}

function quoted(text: string): string {
  const escape = (inner: string) => inner.replace(/["\\]/g, "\\$&");
  if (/^".*"$/s.test(text)) return `"${escape(text.slice(1, -1))}"`;
  return /[,+=\n<>#;\\"]|^ | $| {2}/.test(text) ? `"${escape(text)}"` : text;
}

function join(name: Name, comma: string, plus: string, write: (it: NameAttribute) => string) {
  return name.map((part) => part.map(write).join(plus)).join(comma);
}

/** RFC 1779, or with the notation "JDK" the same with more keywords. */
export function readableName(name: Name, notation: "RFC1779" | "JDK", own?: Keywords): string {
  return join(name.toReversed(), ", ", " + ", (attribute) => {
    const { oid, text } = attribute;
    const keyword = own?.get(oid) ?? keywordOf(oid, notation) ?? `OID.${oid}`;
    return `${keyword}=${text === undefined ? inHex(attribute) : quoted(text)}`;
  });
}

/** RFC 2253. */
export function rfc2253Name(name: Name, own?: Keywords): string {
  return join(name.toReversed(), ",", "+", (attribute) => {
    const { oid, text, encoded } = attribute;
    const keyword = own?.get(oid) ?? keywordOf(oid, "RFC2253");
    if (!keyword || text === undefined || encoded[0] === Tag.UNIVERSAL_STRING) {
      return `${keyword ?? oid}=${inHex(attribute)}`;
    }
    const escaped = text.replace(/[,=+<>#;"\\]/g, "\\$&").replaceAll("\0", "\\00");
    return `${keyword}=${escapeEnds(escaped, " \r")}`;
  });
}

function canonicalAttribute(attribute: NameAttribute): string {
  const { oid, text, encoded: [tag] } = attribute;
  const keyword = keywordOf(oid, "RFC2253");
  const value = keyword && (tag === Tag.PRINTABLE_STRING || tag === Tag.UTF8_STRING)
    ? trim(text!.replace(/^#|[,+<>;"\\]/g, "\\$&").replace(/ +/g, " "))
    : inHex(attribute);
  return `${keyword ?? oid}=${value}`.toUpperCase().toLowerCase().normalize("NFKD");
}

/** The form in which the JDK compares names. */
export function canonicalName(name: Name): string {
  return name.toReversed().map((part) => {
    const sorted = part.map(canonicalAttribute).sort();
    const isNumbered = (text: string) => /^\d/.test(text);
    return [...sorted.filter((text) => !isNumbered(text)), ...sorted.filter(isNumbered)].join("+");
  }).join(",");
}

/** As Bouncy Castle's `X509Principal` has it: in the order of the encoding. */
export function bcName(name: Name): string {
  return join(name, ",", "+", (attribute) => {
    const { oid, text, encoded } = attribute;
    const value = text === undefined || encoded[0] === Tag.UNIVERSAL_STRING
      ? inHex(attribute)
      : escapeEnds(text.replace(/^#|[,=+<>;"\\]/g, "\\$&"), " ");
    return `${keywordOf(oid, "BC") ?? oid}=${value}`;
  });
}
