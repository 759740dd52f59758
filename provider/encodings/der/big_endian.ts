// Conversions between bytes and non-negative bigints. They make no constant-time claim.

import type { Bytes } from "@merlon/core";
import { hexBytes } from "@merlon/core/internal";

/** The number that big-endian bytes stand for (OS2IP of RFC 8017). */
export function toBigInt(bytes: Uint8Array): bigint {
  let digits = "0x0";
  for (const byte of bytes) digits += (0x100 | byte).toString(16).slice(1);
  return BigInt(digits);
}

/** `value` in exactly `length` big-endian bytes, in which it must fit (I2OSP of RFC 8017). */
export function toBytes(value: bigint, length: number): Bytes {
  return hexBytes(value.toString(16).padStart(2 * length, "0"));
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
