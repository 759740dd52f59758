import { type ByteArray, type Bytes, IllegalArgumentException } from "@merlon/core";
import { checkAbsent, checkBytes, checkInteger, inputRange, utf8 } from "@merlon/core/internal";
import { decodeBase64, encodeBase64, STANDARD, URL_SAFE } from "../base64.ts";
import { fromDigits } from "../digits.ts";
import type { ByteSink } from "../io/output_stream.ts";
import { Base64Decoder, Base64Encoder } from "./base64_coders.ts";
import { decodeWith, encodeWith, malformed, type RangeAndSink, textOf } from "./bc_overloads.ts";

/** One number after the data is Android's flags: Bouncy Castle has no overload like it. */
function isFlags(rest: RangeAndSink): rest is [number] {
  return rest.length === 1 && typeof rest[0] === "number";
}

function checkFlags(flags: number): number {
  return checkInteger(flags, "Android's Base64 flags", 0, 15);
}

function decodePadded(text: string): Bytes {
  const digits = text.replace(/==?$/, "");
  if (text.length % 4 === 0 && !/[^A-Za-z0-9+/]/.test(digits)) return fromDigits(digits, STANDARD);
  throw malformed("base64", "the standard alphabet with its padding, or use decodeBase64");
}

/**
 * The `Base64` of `java.util`, Bouncy Castle, Commons Codec and Android. The first two are as strict
 * as in Java. The others read as `decodeBase64` does, so they refuse stray characters.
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
  /** Android's flag for lines of 76 characters, each ended by LF. */
  static readonly DEFAULT = 0;
  /** Android's flag to leave out "=". */
  static readonly NO_PADDING = 1;
  /** Android's flag for one line with no end. */
  static readonly NO_WRAP = 2;
  /** Android's flag to end lines with CR LF. */
  static readonly CRLF = 4;
  /** Android's flag for "-" and "_". */
  static readonly URL_SAFE = 8;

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

  /** Commons Codec's: the standard alphabet, on one line. */
  static encodeBase64String(bytes: ByteArray): string {
    return encodeBase64(bytes);
  }

  /** Commons Codec's: the URL-safe alphabet, without padding. */
  static encodeBase64URLSafeString(bytes: ByteArray): string {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
  }

  /** Commons Codec's: ASCII text; if `isChunked`, in lines of 76 that end in CR LF. */
  static encodeBase64(
    bytes: ByteArray,
    isChunked = false,
    isUrlSafe = false,
    maxSize?: never,
  ): Bytes {
    checkAbsent(maxSize, "the most bytes", "encodeBase64");
    const lines = isChunked ? Base64.CRLF : Base64.NO_WRAP;
    return Base64.encode(bytes, lines | (isUrlSafe ? Base64.URL_SAFE | Base64.NO_PADDING : 0));
  }

  /** Commons Codec's: reads either alphabet, padded or not, and skips white space. */
  static decodeBase64(input: string | ByteArray): Bytes {
    return decodeBase64(input);
  }

  /** Android's: text in the form that `flags` ask for. */
  static encodeToString(bytes: ByteArray, flags: number): string;
  /** Android's: the same for a range. */
  static encodeToString(bytes: ByteArray, offset: number, length: number, flags: number): string;
  static encodeToString(bytes: ByteArray, flags: number, length?: number, last?: number): string {
    if (length !== undefined) {
      return Base64.encodeToString(
        inputRange(bytes, flags, length, IllegalArgumentException),
        last!,
      );
    }
    const has = (flag: number) => (checkFlags(flags) & flag) !== 0;
    const alphabet = has(Base64.URL_SAFE) ? URL_SAFE : STANDARD;
    const encoder = new Base64Encoder({ alphabet, padded: !has(Base64.NO_PADDING) });
    const end = has(Base64.NO_WRAP) ? "" : has(Base64.CRLF) ? "\r\n" : "\n";
    return encoder.encodeToString(bytes).replace(/.{1,76}/g, `$&${end}`);
  }

  /** Android's: the same as ASCII text. */
  static encode(bytes: ByteArray, flags: number): Bytes;
  /** Bouncy Castle's: a range of `bytes`, by default all, as ASCII text. */
  static encode(bytes: ByteArray, offset?: number, length?: number): Bytes;
  /** Writes the text to `output`, and returns its length. */
  static encode(bytes: ByteArray, output: ByteSink): number;
  /** Writes the text of a range to `output`, and returns its length. */
  static encode(bytes: ByteArray, offset: number, length: number, output: ByteSink): number;
  static encode(bytes: ByteArray, ...rest: RangeAndSink): Bytes | number {
    if (isFlags(rest)) return utf8(Base64.encodeToString(bytes, rest[0]));
    return encodeWith(Base64.toBase64String, bytes, rest);
  }

  /** Bouncy Castle's: reads the standard alphabet with its padding, and skips white space. */
  static decode(input: string | ByteArray): Bytes;
  /** Android's: reads any form that `flags` can ask for. */
  static decode(input: string | ByteArray, flags: number): Bytes;
  /** Writes the bytes to `output`, and returns their number. */
  static decode(input: string | ByteArray, output: ByteSink): number;
  /** Writes the bytes of a range of the text to `output`, and returns their number. */
  static decode(input: ByteArray, offset: number, length: number, output: ByteSink): number;
  static decode(input: string | ByteArray, ...rest: RangeAndSink): Bytes | number {
    if (!isFlags(rest)) return decodeWith(decodePadded, input, rest);
    checkFlags(rest[0]);
    return decodeBase64(input);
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
