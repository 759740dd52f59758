import {
  gb2312Codec,
  gbkCodec,
  identityCodec,
  singleByteCodec,
  windows1252Codec,
} from "./code_pages.ts";
import type { Codec } from "./codec.ts";
import { utf16Codec, utf32Codec, utf8Codec } from "./unicode.ts";

/** Java's name, its aliases with spaces between them, and how to make the codec from the name. */
export type CharsetRow = readonly [name: string, aliases: string, create: (name: string) => Codec];

/** The character sets, with the aliases of OpenJDK 17 that differ by more than "-", "_" and case. */
export const CHARSETS: readonly CharsetRow[] = [
  ["UTF-8", "unicode-1-1-utf-8", utf8Codec],
  ["UTF-16", "unicode UnicodeBig", () => utf16Codec(false, true)],
  ["UTF-16BE", "UnicodeBigUnmarked X-UTF-16BE ISO-10646-UCS-2", () => utf16Codec(false, false)],
  ["UTF-16LE", "UnicodeLittleUnmarked X-UTF-16LE", () => utf16Codec(true, false)],
  ["x-UTF-16LE-BOM", "UnicodeLittle", () => utf16Codec(true, true)],
  ["UTF-32", "", () => utf32Codec()],
  ["UTF-32BE", "X-UTF-32BE", () => utf32Codec(false)],
  ["UTF-32LE", "X-UTF-32LE", () => utf32Codec(true)],
  [
    "US-ASCII",
    "ASCII ascii7 csASCII us 646 ISO646-US ISO_646.irv:1983 ISO_646.irv:1991 iso-ir-6 cp367 IBM367 ANSI_X3.4-1968 ANSI_X3.4-1986",
    () => identityCodec(128),
  ],
  [
    "ISO-8859-1",
    "8859_1 ISO_8859-1:1987 latin1 l1 csISOLatin1 iso-ir-100 819 cp819 IBM819",
    () => identityCodec(256),
  ],
  [
    "ISO-8859-2",
    "8859_2 ISO_8859-2:1987 latin2 l2 csISOLatin2 iso-ir-101 912 cp912 IBM912",
    singleByteCodec,
  ],
  [
    "ISO-8859-5",
    "8859_5 ISO_8859-5:1988 cyrillic csISOLatinCyrillic iso-ir-144 915 cp915 IBM915",
    singleByteCodec,
  ],
  [
    "ISO-8859-15",
    "8859_15 ISO8859_15_FDIS latin9 latin0 l9 csISO885915 csISOLatin9 csISOLatin0 923 cp923 IBM923",
    singleByteCodec,
  ],
  ["windows-1250", "cp1250 cp5346", singleByteCodec],
  ["windows-1251", "cp1251 cp5347 ansi-1251", singleByteCodec],
  ["windows-1252", "cp1252 cp5348 IBM1252", windows1252Codec],
  ["KOI8-R", "koi8 csKOI8R", singleByteCodec],
  ["GBK", "cp936 windows-936", gbkCodec],
  ["GB2312", "EUC-CN x-EUC-CN gb2312-80 gb2312-1980", gb2312Codec],
];

const bare = (name: string) => name.replace(/[-_]/g, "").toUpperCase();

/** The row with this name or alias. */
export function charsetRow(name: string): CharsetRow | undefined {
  const wanted = bare(name);
  return CHARSETS.find(([own, aliases]) =>
    bare(`${own} ${aliases}`).trim().split(" ").includes(wanted)
  );
}
