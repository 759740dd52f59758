import { type ByteArray, type Bytes, IllegalArgumentException } from "@merlon/core";
import { checkAbsent, checkInteger, checkString, inputRange } from "@merlon/core/internal";
import { decodeHex, encodeHex } from "../hex.ts";
import type { ByteSink } from "../io/output_stream.ts";
import { decodeWith, encodeWith, malformed, type RangeAndSink } from "./bc_overloads.ts";

/**
 * The `Hex` of Bouncy Castle and Commons Codec. It writes lower case, and reads either.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Hex } from "@merlon/encodings";
 *
 * assertEquals(Hex.toHexString(Hex.decode("CA FE")), "cafe");
 * ```
 */
export class Hex {
  private constructor() {}

  /** A range of `bytes` as a string; by default all. */
  static toHexString(bytes: ByteArray, offset?: number, length?: number): string {
    return encodeHex(inputRange(bytes, offset, length, IllegalArgumentException));
  }

  /** A range of `bytes` as ASCII digits; by default all. */
  static encode(bytes: ByteArray, offset?: number, length?: number): Bytes;
  /** Writes the digits to `output`, and returns their number. */
  static encode(bytes: ByteArray, output: ByteSink): number;
  /** Writes the digits of a range to `output`, and returns their number. */
  static encode(bytes: ByteArray, offset: number, length: number, output: ByteSink): number;
  static encode(bytes: ByteArray, ...rest: RangeAndSink): Bytes | number {
    return encodeWith(Hex.toHexString, bytes, rest);
  }

  /** Reads pairs of digits, and skips white space. */
  static decode(input: string | ByteArray): Bytes;
  /** Writes the bytes to `output`, and returns their number. */
  static decode(input: string | ByteArray, output: ByteSink): number;
  static decode(input: string | ByteArray, ...rest: RangeAndSink): Bytes | number {
    return decodeWith(Hex.decodeStrict, input, rest);
  }

  /** Commons Codec's: the digits as a string. */
  static encodeHexString(bytes: ByteArray, toLowerCase = true): string {
    if (typeof toLowerCase !== "boolean") checkAbsent(toLowerCase, "an offset", "encodeHex");
    return toLowerCase ? encodeHex(bytes) : encodeHex(bytes).toUpperCase();
  }

  /** Commons Codec's: the same, where Java gives a `char[]`. */
  static encodeHex(bytes: ByteArray, toLowerCase = true): string {
    return Hex.encodeHexString(bytes, toLowerCase);
  }

  /** Commons Codec's: reads nothing but pairs of digits. */
  static decodeHex(text: string, output?: never): Bytes {
    checkAbsent(output, "the output", "decodeHex");
    return Hex.decodeStrict(text);
  }

  /** Reads a range of `text`, by default all, that has nothing but pairs of digits. */
  static decodeStrict(text: string, offset = 0, length?: number): Bytes {
    const left = checkString(text, "hex").length -
      checkInteger(offset, "the offset", 0, text.length);
    const digits = text.slice(offset, offset + checkInteger(length ?? left, "the length", 0, left));
    if (digits.length % 2 === 0 && !/[^0-9a-f]/i.test(digits)) return decodeHex(digits);
    throw malformed("hex", "two of 0-9, a-f or A-F for each byte");
  }
}
