// Hex and base64 are one conversion with two alphabets: each character stands for 4 or 6 bits.

import type { Bytes } from "@merlon/core";

/** Writes `bytes` in an alphabet of 16 or 64 characters. The last one is filled with zero bits. */
export function toDigits(bytes: Uint8Array, alphabet: string): string {
  const width = Math.log2(alphabet.length);
  const mask = alphabet.length - 1;
  const codes = new Uint8Array(Math.ceil(8 * bytes.length / width));
  let bits = 0;
  let count = 0;
  let at = 0;
  for (let i = 0; i < bytes.length; i++) {
    bits = (bits << 8) | bytes[i];
    for (count += 8; count >= width;) {
      codes[at++] = alphabet.charCodeAt((bits >> (count -= width)) & mask);
    }
  }
  if (count > 0) codes[at] = alphabet.charCodeAt((bits << (width - count)) & mask);
  return new TextDecoder().decode(codes);
}

/** Reads `digits`, which are all in `alphabet`. Bits short of a last byte are dropped. */
export function fromDigits(digits: string, alphabet: string): Bytes {
  const width = Math.log2(alphabet.length);
  const values = new Uint8Array(128);
  for (let value = 0; value < alphabet.length; value++) values[alphabet.charCodeAt(value)] = value;
  const bytes = new Uint8Array(Math.floor(digits.length * width / 8));
  for (let i = 0, bits = 0, count = 0, at = 0; i < digits.length; i++) {
    bits = (bits << width) | values[digits.charCodeAt(i)];
    if ((count += width) >= 8) bytes[at++] = bits >> (count -= 8);
  }
  return bytes;
}
