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

/** Decodes standard base64. */
export function base64Bytes(base64: string): Bytes {
  // Node 20 lacks this. Where it exists, it spares a cold start the loading of `atob` and a slow loop.
  const host = Uint8Array as { fromBase64?(text: string): Bytes };
  if (host.fromBase64) return host.fromBase64(base64);
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** Encodes text as UTF-8. */
export function utf8(text: string): Bytes {
  return new TextEncoder().encode(text);
}
