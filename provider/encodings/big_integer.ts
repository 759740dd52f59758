// The conversions of Java's `BigInteger` that a `bigint` lacks. They make no constant-time claim.

import { type ByteArray, type Bytes, IllegalArgumentException } from "@merlon/core";
import { checkInteger, describeType, inputRange } from "@merlon/core/internal";
import { bitLength, toBigInt, toBytes } from "./der/big_endian.ts";
import { NumberFormatException } from "./errors.ts";

/**
 * Java's `value.toByteArray()`: the shortest big-endian two's complement, so a positive number whose
 * top bit is set gets a zero byte in front.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { toByteArray } from "@merlon/encodings";
 *
 * assertEquals([toByteArray(128n).toHex(), toByteArray(-128n).toHex()], ["0080", "80"]);
 * ```
 */
export function toByteArray(value: bigint): Bytes {
  if (typeof value !== "bigint") {
    throw new IllegalArgumentException(
      `Cannot use ${describeType(value)} as a BigInteger: pass a bigint`,
    );
  }
  const length = (bitLength(value < 0n ? ~value : value) >> 3) + 1;
  return toBytes(BigInt.asUintN(8 * length, value), length);
}

function fromTwosComplement(bytes: Uint8Array): bigint {
  if (bytes.length > 0) return BigInt.asIntN(8 * bytes.length, toBigInt(bytes));
  throw new NumberFormatException("Cannot read a signed number from no bytes: pass at least 1");
}

function fromMagnitude(signum: number, bytes: Uint8Array): bigint {
  const magnitude = toBigInt(bytes);
  if (signum !== 0 || magnitude === 0n) return BigInt(signum) * magnitude;
  throw new NumberFormatException(
    "Cannot give the sign 0 to a number other than 0: pass 1 or -1",
  );
}

function fromText(text: string, radix: number): bigint {
  const digits = Array.from(text.replace(/^[+-]/, ""), (digit) => parseInt(digit, radix));
  if (digits.length === 0 || digits.includes(NaN)) {
    throw new NumberFormatException(
      `Cannot read the text as a number: pass only digits of base ${radix}, after any sign`,
    );
  }
  const magnitude = digits.reduce((sum, digit) => sum * BigInt(radix) + BigInt(digit), 0n);
  return text.startsWith("-") ? -magnitude : magnitude;
}

/**
 * Java's `new BigInteger(bytes)`: big-endian two's complement, so a set top bit makes it negative.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { bigIntegerOf } from "@merlon/encodings";
 *
 * const bytes = Uint8Array.of(0xff);
 * assertEquals([bigIntegerOf(bytes), bigIntegerOf(1, bytes), bigIntegerOf("ff", 16)], [-1n, 255n, 255n]);
 * ```
 */
export function bigIntegerOf(bytes: ByteArray, offset?: number, length?: number): bigint;
/** Java's `new BigInteger(signum, magnitude)`. `signum` is 1, 0 or -1. */
export function bigIntegerOf(
  signum: number,
  magnitude: ByteArray,
  offset?: number,
  length?: number,
): bigint;
/** Java's `new BigInteger(text, radix)`; by default decimal. */
export function bigIntegerOf(text: string, radix?: number): bigint;
export function bigIntegerOf(
  first: ByteArray | number | string,
  second?: ByteArray | number,
  third?: number,
  fourth?: number,
): bigint {
  if (typeof first === "string") {
    return fromText(first, checkInteger(second ?? 10, "the radix", 2, 36));
  }
  if (typeof first !== "number") {
    return fromTwosComplement(inputRange(first, second as number, third, IllegalArgumentException));
  }
  const magnitude = inputRange(second, third, fourth, IllegalArgumentException);
  return fromMagnitude(checkInteger(first, "the sign", -1, 1), magnitude);
}
