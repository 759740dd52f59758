// Conversions between bytes and non-negative bigints. They make no constant-time claim.

import type { Bytes } from "@merlon/core";

/** The character code of a hex digit. */
function codeOf(digit: number): number {
  return digit + (digit < 10 ? 0x30 : 0x57);
}

/** The hex digit with a character code. */
function digitOf(code: number): number {
  return (code & 15) + 9 * (code >> 6);
}

/** How many bytes become text at a time, which keeps the arguments of one call few. */
const CHUNK = 1024;

/** The number that big-endian bytes stand for (OS2IP of RFC 8017). */
export function toBigInt(bytes: Uint8Array): bigint {
  let digits = "0x0";
  for (let start = 0; start < bytes.length; start += CHUNK) {
    const codes: number[] = [];
    for (let i = start; i < Math.min(start + CHUNK, bytes.length); i++) {
      codes.push(codeOf(bytes[i] >> 4), codeOf(bytes[i] & 15));
    }
    digits += String.fromCharCode(...codes);
  }
  return BigInt(digits);
}

/** `value` in exactly `length` big-endian bytes, in which it must fit (I2OSP of RFC 8017). */
export function toBytes(value: bigint, length: number): Bytes {
  const digits = value.toString(16).padStart(2 * length, "0");
  const bytes = new Uint8Array(digits.length >> 1);
  for (let i = 0; i < bytes.length; i++) {
    bytes[i] = digitOf(digits.charCodeAt(2 * i)) << 4 | digitOf(digits.charCodeAt(2 * i + 1));
  }
  return bytes;
}

/** How many bits `value` needs. */
export function bitLength(value: bigint): number {
  const digits = value.toString(16);
  return 4 * digits.length + 28 - Math.clz32(parseInt(digits[0], 16));
}

/** How many bytes `value` needs. */
export function byteLength(value: bigint): number {
  return (bitLength(value) + 7) >> 3;
}
