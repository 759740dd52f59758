// Character sets of one or two bytes. The large tables come from the host's `TextDecoder`, at first
// use. The corrections to them are the differences from what OpenJDK 17 decodes.

import { type Codec, REPLACEMENT, stringOf } from "./codec.ts";

/** For each code of one or two bytes, its character or {@linkcode REPLACEMENT}. */
type Table = Uint16Array;

/** Consecutive codes from `code` that stand for consecutive characters from `character`. */
type Run = readonly [code: number, character: number, count?: number];

const QUESTION_MARK = 0x3f;

/** A table in which the first `count` bytes stand for themselves. */
function identity(count: number): Table {
  const table = new Uint16Array(0x10000).fill(REPLACEMENT);
  for (let code = 0; code < count; code++) table[code] = code;
  return table;
}

function assign(table: Table, runs: readonly Run[]): Table {
  for (const [code, character, count = 1] of runs) {
    for (let i = 0; i < count; i++) table[code + i] = character + i;
  }
  return table;
}

function codecOf(characters: Table): Codec {
  const codes = new Uint16Array(0x10000).fill(QUESTION_MARK);
  const leads = new Uint8Array(256);
  characters.forEach((character, code) => {
    if (character === REPLACEMENT) return;
    codes[character] = code;
    if (code > 0xff) leads[code >> 8] = 1;
  });
  return {
    encode(text) {
      const bytes = new Uint8Array(2 * text.length);
      let length = 0;
      for (let at = 0; at < text.length; at++) {
        const code = codes[text.charCodeAt(at)];
        if (code > 0xff) bytes[length++] = code >> 8;
        bytes[length++] = code;
        if (text.codePointAt(at)! > 0xffff) at++;
      }
      const result = bytes.slice(0, length);
      bytes.fill(0);
      return result;
    },
    decode(bytes) {
      const units = new Uint16Array(bytes.length);
      let length = 0;
      for (let at = 0; at < bytes.length; at++) {
        let character = characters[bytes[at]];
        if (leads[bytes[at]] && at + 1 < bytes.length) {
          const next = bytes[at + 1];
          character = characters[bytes[at] << 8 | next];
          // After a bad pair, the second byte is read again if a character can start with it.
          if (character !== REPLACEMENT || (!leads[next] && characters[next] === REPLACEMENT)) at++;
        }
        units[length++] = character;
      }
      return stringOf(units.subarray(0, length));
    },
  };
}

/** US-ASCII with 128 codes, or ISO-8859-1 with 256. */
export function identityCodec(count: number): Codec {
  return codecOf(identity(count));
}

/** windows-1252, which is spelt out because some releases of Node decode it as ISO-8859-1. */
export function windows1252Codec(): Codec {
  const table = identity(256);
  const from0x80 = "€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";
  table.set(Array.from(from0x80, (character) => character.charCodeAt(0)), 0x80);
  return codecOf(table);
}

/** ASCII, and what the host makes of `codes` in the encoding `label`. */
function hostTable(label: string, codes: readonly number[]): Table {
  const bytes = Uint8Array.from(codes.flatMap((code) => code > 0xff ? [code >> 8, code] : code));
  const table = identity(128);
  [...new TextDecoder(label).decode(bytes)].forEach((character, i) => {
    table[codes[i]] = character.charCodeAt(0);
  });
  return table;
}

function codesFrom(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}

/** A character set of one byte that the host knows as `label`. */
export function singleByteCodec(label: string): Codec {
  const table = hostTable(label, codesFrom(0x80, 0xff));
  // The web fills the gaps in Windows' code pages with control characters. Java leaves them.
  for (const code of label.startsWith("windows") ? codesFrom(0x80, 0x9f) : []) {
    if (table[code] === code) table[code] = REPLACEMENT;
  }
  return codecOf(table);
}

/** The two-byte codes of GB18030 whose first and second bytes are at least these. */
function chineseTable(firstLead: number, firstTrail: number): Table {
  const trails = codesFrom(firstTrail, 0xfe).filter((trail) => trail !== 0x7f);
  const codes = codesFrom(firstLead, 0xfe).flatMap((lead) =>
    trails.map((trail) => lead << 8 | trail)
  );
  return hostTable("gb18030", codes);
}

/** GBK, which keeps private-use characters where GB18030 has since put others. */
export function gbkCodec(): Codec {
  return codecOf(assign(chineseTable(0x81, 0x40), [
    [0xa3a0, 0xe5e5],
    [0xa6d9, 0xe78d, 7],
    [0xa6ec, 0xe794, 2],
    [0xa6f3, 0xe796],
    [0xa892, 0x2641],
    [0xa8bc, 0xe7c7],
    [0xa8bf, 0xe7c8],
    [0xa989, 0xe7e7, 13],
    [0xfe50, 0xe815, 47],
    [0xfe80, 0xe844, 33],
  ]));
}

/** GB2312: a corner of GB18030, without its additions and its private-use characters. */
export function gb2312Codec(): Codec {
  const table = chineseTable(0xa1, 0xa1).map((unit) =>
    unit >= 0xe000 && unit <= 0xf8ff ? REPLACEMENT : unit
  );
  const additions = [[0xa2a1, 0xa2aa], [0xa2e3, 0xa2e3], [0xa6d9, 0xa6f5], [0xa8bb, 0xa8c0], [
    0xf8a1,
    0xfefe,
  ]];
  for (const [first, last] of additions) table.fill(REPLACEMENT, first, last + 1);
  return codecOf(assign(table, [[0xa1a4, 0x30fb], [0xa1aa, 0x2015]]));
}
