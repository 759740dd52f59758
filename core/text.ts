// Conversions for trusted text, such as the constants in our own source. They do not validate.

import { type Bytes, dataView } from "./bytes.ts";

/** Decodes hex digits. White space is skipped, so that a table can be laid out in rows. */
export function hexBytes(hex: string): Bytes {
  const digits = hex.replace(/\s+/g, "");
  return new Uint8Array(digits.length / 2).map((_, i) =>
    parseInt(digits.slice(2 * i, 2 * i + 2), 16)
  );
}

/** Decodes hex digits as big-endian 32-bit words. */
export function hexWords(hex: string): Int32Array {
  const view = dataView(hexBytes(hex));
  return new Int32Array(view.byteLength / 4).map((_, i) => view.getInt32(4 * i));
}

/** Encodes text as UTF-8. */
export function utf8(text: string): Bytes {
  return new TextEncoder().encode(text);
}
