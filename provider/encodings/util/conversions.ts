// Bouncy Castle's small classes of conversions.

import type { ByteArray, Bytes } from "@merlon/core";
import { checkAbsent, checkInteger, checkString } from "@merlon/core/internal";
import { bigIntegerOf, toByteArray } from "../big_integer.ts";
import { getBytes, newString } from "../charsets/charset.ts";
import { textOf } from "../coders/bc_overloads.ts";
import { Hex } from "../coders/hex.ts";

/**
 * Bouncy Castle's numbers without a sign.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { BigIntegers } from "@merlon/encodings";
 *
 * assertEquals(BigIntegers.asUnsignedByteArray(2, 255n).toHex(), "00ff");
 * ```
 */
export class BigIntegers {
  private constructor() {}

  /** The shortest big-endian bytes, and at least one. */
  static asUnsignedByteArray(value: bigint): Bytes;
  /** Exactly `length` big-endian bytes. */
  static asUnsignedByteArray(length: number, value: bigint): Bytes;
  static asUnsignedByteArray(first: bigint | number, second?: bigint): Bytes {
    const signed = toByteArray(second ?? first as bigint);
    const bytes = signed.length > 1 && signed[0] === 0 ? signed.slice(1) : signed;
    if (second === undefined) return bytes;
    const padded = new Uint8Array(checkInteger(first, "this number's length", bytes.length));
    padded.set(bytes, padded.length - bytes.length);
    return padded;
  }

  /** The number in a range of big-endian bytes; by default all. */
  static fromUnsignedByteArray(bytes: ByteArray, offset?: number, length?: number): bigint {
    return bigIntegerOf(1, bytes, offset, length);
  }
}

/**
 * Bouncy Castle's text to and from bytes.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Strings } from "@merlon/encodings";
 *
 * assertEquals([Strings.toByteArray("é").toHex(), Strings.toUTF8ByteArray("é").toHex()], ["e9", "c3a9"]);
 * ```
 */
export class Strings {
  private constructor() {}

  /** The low byte of each UTF-16 unit. */
  static toByteArray(text: string, output?: never): Bytes {
    checkAbsent(output, "the output", "Strings");
    return Uint8Array.from(checkString(text, "the text").split(""), (unit) => unit.charCodeAt(0));
  }

  /** One character for each byte. */
  static fromByteArray(bytes: ByteArray): string {
    return textOf(bytes, 0);
  }

  /** The text in UTF-8. */
  static toUTF8ByteArray(text: string, output?: never): Bytes {
    checkAbsent(output, "the output", "Strings");
    return getBytes(text);
  }

  /** The text in a range of UTF-8; by default all. Malformed bytes become U+FFFD, where BC throws. */
  static fromUTF8ByteArray(bytes: ByteArray, offset = 0, length?: number): string {
    return newString(bytes, offset, length ?? bytes?.length - checkInteger(offset, "the offset"));
  }
}

/**
 * The hex conversions of Bouncy Castle's `pqc.math.linearalgebra.ByteUtils`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ByteUtils } from "@merlon/encodings";
 *
 * assertEquals(ByteUtils.toHexString(ByteUtils.fromHexString("CAFE")), "cafe");
 * ```
 */
export class ByteUtils {
  private constructor() {}

  /** Reads pairs of digits. It skips white space, and refuses the other characters that BC skips. */
  static fromHexString(text: string): Bytes {
    return Hex.decode(text);
  }

  /** Lower-case digits. `prefix` comes first, and `separator` between the bytes. */
  static toHexString(bytes: ByteArray, prefix = "", separator = ""): string {
    return prefix + (Hex.toHexString(bytes).match(/../g) ?? []).join(separator);
  }
}
