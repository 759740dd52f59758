// UTF-8, UTF-16 and UTF-32. Java differs from the web's codecs in marks and in bad input.

import { dataView, unshared } from "@merlon/core/internal";
import { type Codec, REPLACEMENT, stringOf } from "./codec.ts";

const MARK = 0xfeff;
const LONE_SURROGATE = /\p{Surrogate}/gu;

const isSurrogate = (unit: number) => unit >= 0xd800 && unit <= 0xdfff;
const isLowSurrogate = (unit: number) => unit >= 0xdc00 && unit <= 0xdfff;

/** Shrinks each encoded surrogate to one bad byte: Java replaces it once, and the web per byte. */
function withoutSurrogates(bytes: Uint8Array): Uint8Array {
  const kept = new Uint8Array(bytes.length);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const surrogate = bytes[at] === 0xed && (bytes[at + 1] & 0xe0) === 0xa0;
    kept[length++] = surrogate ? 0xff : bytes[at];
    if (surrogate) at += (bytes[at + 2] & 0xc0) === 0x80 ? 2 : 1;
  }
  return kept.subarray(0, length);
}

/** UTF-8. A mark is a character like any other, and a lone surrogate is written as "?". */
export function utf8Codec(): Codec {
  const encoder = new TextEncoder();
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  return {
    encode: (text) => encoder.encode(text.replace(LONE_SURROGATE, "?")),
    decode(bytes) {
      // Browsers do not decode shared memory.
      const text = decoder.decode(
        unshared(bytes),
      );
      return text.includes("\ufffd") ? decoder.decode(withoutSurrogates(bytes)) : text;
    },
  };
}

/** UTF-16. If `marked`, it writes a byte-order mark, and obeys one that it reads. */
export function utf16Codec(littleEndian: boolean, marked: boolean): Codec {
  return {
    encode(text) {
      const units = (marked && text ? "\ufeff" : "") + text.replace(LONE_SURROGATE, "\ufffd");
      const view = new DataView(new ArrayBuffer(2 * units.length));
      for (let i = 0; i < units.length; i++) {
        view.setUint16(2 * i, units.charCodeAt(i), littleEndian);
      }
      return new Uint8Array(view.buffer);
    },
    decode(bytes) {
      const view = dataView(bytes);
      const hasMark = marked && bytes.length >= 2 && [MARK, 0xfffe].includes(view.getUint16(0));
      const order = hasMark ? bytes[0] === 0xff : littleEndian;
      const unitAt = (at: number) =>
        at + 1 < bytes.length ? view.getUint16(at, order) : REPLACEMENT;
      const units = new Uint16Array((bytes.length + 1) >> 1);
      let length = 0;
      for (let at = hasMark ? 2 : 0; at < bytes.length; at += 2) {
        const unit = unitAt(at);
        if (!isSurrogate(unit)) units[length++] = unit;
        else if (isLowSurrogate(unit)) units[length++] = REPLACEMENT;
        else {
          // A high surrogate takes the next unit with it, even one that does not complete it.
          const next = unitAt(at += 2);
          units[length++] = isLowSurrogate(next) ? unit : REPLACEMENT;
          if (isLowSurrogate(next)) units[length++] = next;
        }
      }
      return stringOf(units.subarray(0, length));
    },
  };
}

/** UTF-32, which writes no mark and drops one in its own order. With no order named, a mark sets it. */
export function utf32Codec(littleEndian?: boolean): Codec {
  return {
    encode(text) {
      const characters = [...text.replace(LONE_SURROGATE, "\ufffd")];
      const view = new DataView(new ArrayBuffer(4 * characters.length));
      characters.forEach((character, i) =>
        view.setUint32(4 * i, character.codePointAt(0)!, littleEndian)
      );
      return new Uint8Array(view.buffer);
    },
    decode(bytes) {
      const view = dataView(bytes);
      const pointAt = (at: number, order: boolean) =>
        at + 3 < bytes.length ? view.getUint32(at, order) : REPLACEMENT;
      const order = littleEndian ?? pointAt(0, true) === MARK;
      let text = "";
      for (let at = pointAt(0, order) === MARK ? 4 : 0; at < bytes.length; at += 4) {
        const point = pointAt(at, order);
        text += String.fromCodePoint(point > 0x10ffff ? REPLACEMENT : point);
      }
      return text;
    },
  };
}
