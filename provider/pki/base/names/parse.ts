// Reads a name from text in RFC 1779 or RFC 2253, as the JDK does.

import { IllegalArgumentException } from "@merlon/core";
import { utf8 } from "@merlon/core/internal";
import { decodeHex } from "@merlon/encodings";
import { der, isOid, readDer, Tag } from "@merlon/encodings/der";
import { lowBytes } from "@merlon/pbkdf/internal";
import { type Keywords, trim } from "./format.ts";
import { DC_OID, EMAIL_OID, oidOfKeyword } from "./keywords.ts";
import { attributeOf, type Name, type NameAttribute } from "./name.ts";

const MAX_LENGTH = 2 ** 14;

/** A keyword, then a value in hex, in quotes or bare, then what follows it. */
const ATTRIBUTE =
  /([^=,;+]*)=[ \n]*(?![ \n])(?:#([^,;+]*)|"((?:[^"\\]|\\.)*)"[ \n]*|((?:[^,;+"<>\\]|\\.)*))([,;+]|$)/ys;

function refusal(reason: string): IllegalArgumentException {
  return new IllegalArgumentException(
    `Cannot read the distinguished name: ${reason}. Write it like "CN=Example, O=Example\\, Inc."`,
  );
}

function typeOf(word: string, own?: Keywords): string {
  const keyword = word.trim().toUpperCase();
  const oid = own?.get(keyword) ?? oidOfKeyword(keyword) ?? keyword.replace(/^OID\./, "");
  if (isOid(oid)) return oid;
  throw refusal(`${JSON.stringify(keyword.slice(0, 40))} is no known keyword or object identifier`);
}

function stringValue(oid: string, written: string, isQuoted: boolean): Uint8Array {
  let hasHex = false;
  const pieces = /((?:\\[\da-f]{2})+)|\\(.)| +/gis;
  const unescaped = written.replace(pieces, (piece, hex, character, at) => {
    if (hex) {
      hasHex = true;
      return new TextDecoder().decode(decodeHex(hex.replaceAll("\\", "")));
    }
    if (!character) return at + piece.length === written.length ? "" : piece;
    if (',=\n+<>#;\\" '.includes(character)) return character;
    throw refusal(`a backslash stands before ${JSON.stringify(character)}`);
  });
  const text = isQuoted ? trim(unescaped) : unescaped;
  if (oid === EMAIL_OID || oid === DC_OID) {
    return der.element(Tag.IA5_STRING, [lowBytes(text.replace(/[^\0-\x7f]/gu, "?"))]);
  }
  const isPrintable = !hasHex && /^[a-z\d '()+,./:=?-]*$/i.test(unescaped);
  return der.element(isPrintable ? Tag.PRINTABLE_STRING : Tag.UTF8_STRING, [utf8(text)]);
}

/** Throws `IllegalArgumentException`, or `IOException` for a value in hex that is no DER. */
export function parseName(text: string, own?: Keywords): Name {
  if (text.length > MAX_LENGTH) {
    throw refusal(`it has ${text.length} characters, and the limit is ${MAX_LENGTH}`);
  }
  const name: NameAttribute[][] = [];
  for (let at = 0, before = text && ","; before; at = ATTRIBUTE.lastIndex) {
    ATTRIBUTE.lastIndex = at;
    const match = ATTRIBUTE.exec(text);
    if (!match) throw refusal(`no keyword and value start at character ${at + 1}`);
    const [, keyword, hex, quoted, bare, after] = match;
    const oid = typeOf(keyword, own);
    const encoded = hex === undefined
      ? stringValue(oid, quoted ?? bare, quoted !== undefined)
      : decodeHex(hex);
    if (before !== "+") name.unshift([]);
    name[0].push(attributeOf(oid, readDer(encoded, "the distinguished name", { lenient: true })));
    before = after;
  }
  return name;
}
