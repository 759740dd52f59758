import { type ByteArray, type Bytes, IllegalArgumentException } from "@merlon/core";
import { checkBytes, checkInteger, inputRange } from "@merlon/core/internal";
import { encodeBase64, STANDARD, URL_SAFE } from "../base64.ts";
import { fromDigits } from "../digits.ts";
import type { ByteSink } from "../io/output_stream.ts";
import { Base64Decoder, Base64Encoder } from "./base64_coders.ts";
import { decodeWith, encodeWith, malformed, type RangeAndSink, textOf } from "./bc_overloads.ts";

function decodePadded(text: string): Bytes {
  const digits = text.replace(/==?$/, "");
  if (text.length % 4 === 0 && !/[^A-Za-z0-9+/]/.test(digits)) return fromDigits(digits, STANDARD);
  throw malformed("base64", "the standard alphabet with its padding, or use decodeBase64");
}

/**
 * `java.util.Base64` and Bouncy Castle's `Base64`, each as strict as in Java.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Base64 } from "@merlon/encodings";
 *
 * const bytes = Base64.getDecoder().decode("+/8=");
 * assertEquals(Base64.getUrlEncoder().withoutPadding().encodeToString(bytes), "-_8");
 * assertEquals(Base64.toBase64String(bytes), "+/8=");
 * ```
 */
export class Base64 {
  private constructor() {}

  /** Writes the standard alphabet, on one line. */
  static getEncoder(): Base64Encoder {
    return new Base64Encoder({ alphabet: STANDARD, padded: true });
  }

  /** Writes "-" and "_" for "+" and "/", on one line. */
  static getUrlEncoder(): Base64Encoder {
    return new Base64Encoder({ alphabet: URL_SAFE, padded: true });
  }

  /**
   * Writes the standard alphabet, by default in lines of 76 characters with CR LF between them.
   * `lineLength` is rounded down to a multiple of 4; under 4, there is one line.
   */
  static getMimeEncoder(lineLength = 76, lineSeparator?: ByteArray): Base64Encoder {
    const length = checkInteger(lineLength, "the line length", -(2 ** 31), 2 ** 31 - 1) & ~3;
    const separator = lineSeparator === undefined
      ? "\r\n"
      : textOf(checkBytes(lineSeparator, "the line separator"));
    if (/[A-Za-z0-9+/=]/.test(separator)) {
      throw new IllegalArgumentException(
        "Cannot separate lines with base64's own characters: use CR LF or LF",
      );
    }
    const lines = length > 0 ? { length, separator } : undefined;
    return new Base64Encoder({ alphabet: STANDARD, padded: true, lines });
  }

  /** Reads the standard alphabet, and refuses any other character, even a line end. */
  static getDecoder(): Base64Decoder {
    return new Base64Decoder(STANDARD);
  }

  /** Reads the URL-safe alphabet, and refuses any other character. */
  static getUrlDecoder(): Base64Decoder {
    return new Base64Decoder(URL_SAFE);
  }

  /** Reads the standard alphabet, and skips any other character. */
  static getMimeDecoder(): Base64Decoder {
    return new Base64Decoder(STANDARD, true);
  }

  /** Bouncy Castle's: a range of `bytes`, by default all, as a string. */
  static toBase64String(bytes: ByteArray, offset?: number, length?: number): string {
    return encodeBase64(inputRange(bytes, offset, length, IllegalArgumentException));
  }

  /** Bouncy Castle's: a range of `bytes`, by default all, as ASCII text. */
  static encode(bytes: ByteArray, offset?: number, length?: number): Bytes;
  /** Writes the text to `output`, and returns its length. */
  static encode(bytes: ByteArray, output: ByteSink): number;
  /** Writes the text of a range to `output`, and returns its length. */
  static encode(bytes: ByteArray, offset: number, length: number, output: ByteSink): number;
  static encode(bytes: ByteArray, ...rest: RangeAndSink): Bytes | number {
    return encodeWith(Base64.toBase64String, bytes, rest);
  }

  /** Bouncy Castle's: reads the standard alphabet with its padding, and skips white space. */
  static decode(input: string | ByteArray): Bytes;
  /** Writes the bytes to `output`, and returns their number. */
  static decode(input: string | ByteArray, output: ByteSink): number;
  /** Writes the bytes of a range of the text to `output`, and returns their number. */
  static decode(input: ByteArray, offset: number, length: number, output: ByteSink): number;
  static decode(input: string | ByteArray, ...rest: RangeAndSink): Bytes | number {
    return decodeWith(decodePadded, input, rest);
  }
}

/** The types that Java nests in `Base64`. */
// deno-lint-ignore no-namespace
export namespace Base64 {
  /** What `getEncoder` and its kin return. */
  export type Encoder = Base64Encoder;
  /** What `getDecoder` and its kin return. */
  export type Decoder = Base64Decoder;
}
