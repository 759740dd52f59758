// Conversions for trusted text, such as the constants in our own source. They do not validate.

import { type Bytes, dataView } from "./bytes.ts";

/** Decodes hex digits. White space is skipped, so that a table can be laid out in rows. */
export function hexBytes(hex: string): Bytes {
  const digits = hex.replace(/\s+/g, "");
  // Node 20 lacks this. Where it exists, it spares a cold start the slow loop.
  const host = Uint8Array as { fromHex?(text: string): Bytes };
  if (host.fromHex) return host.fromHex(digits);
  const bytes = new Uint8Array(digits.length / 2);
  for (let i = 0; i < bytes.length; i++) {
    const high = digits.charCodeAt(2 * i);
    const low = digits.charCodeAt(2 * i + 1);
    // A letter has bit 6 set, and its low bits are 9 short of its value.
    bytes[i] = (high + 9 * (high >> 6)) << 4 | (low + 9 * (low >> 6)) & 15;
  }
  return bytes;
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
