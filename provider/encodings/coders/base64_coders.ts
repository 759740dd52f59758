// The encoders and decoders of `java.util.Base64`.

import { type ByteArray, type Bytes, IllegalArgumentException } from "@merlon/core";
import { checkBytes, outputRange } from "@merlon/core/internal";
import { URL_SAFE } from "../base64.ts";
import { getBytes } from "../charsets/charset.ts";
import { fromDigits, toDigits } from "../digits.ts";
import { type ByteSource, checkSource, type InputStream } from "../io/input_stream.ts";
import { type ByteSink, checkSink, type OutputStream } from "../io/output_stream.ts";
import { unexpectedCharacter } from "../text.ts";
import { DecodingStream, EncodingStream } from "./base64_streams.ts";
import { textOf } from "./bc_overloads.ts";

/** How an encoder writes. */
export interface Base64Style {
  /** The 64 digits. */
  readonly alphabet: string;
  /** Whether "=" fills the last group of four. */
  readonly padded: boolean;
  /** The characters on a line, and what goes between lines. By default there is one line. */
  readonly lines?: { readonly length: number; readonly separator: string };
}

/** Returns `result` or, given a buffer, copies it there and returns its length. */
function into(output: ByteArray | undefined, result: Bytes): Bytes | number {
  if (output === undefined) return result;
  outputRange(output, 0, result.length, IllegalArgumentException).set(result);
  return result.length;
}

/** Java's `Base64.Encoder`, as `Base64.getEncoder` and its kin return it. */
export class Base64Encoder {
  readonly #style: Base64Style;

  /** Use `Base64.getEncoder`. */
  constructor(style: Base64Style) {
    this.#style = style;
  }

  /** An encoder like this one that writes no "=". */
  withoutPadding(): Base64Encoder {
    return new Base64Encoder({ ...this.#style, padded: false });
  }

  /** The text as a string. */
  encodeToString(bytes: ByteArray): string {
    const { alphabet, padded, lines } = this.#style;
    const digits = toDigits(checkBytes(bytes, "the input"), alphabet);
    const text = padded ? digits.padEnd(4 * Math.ceil(digits.length / 4), "=") : digits;
    if (!lines) return text;
    return Array.from(
      { length: Math.ceil(text.length / lines.length) },
      (_, line) => text.slice(line * lines.length, (line + 1) * lines.length),
    ).join(lines.separator);
  }

  /** The text as bytes. */
  encode(bytes: ByteArray): Bytes;
  /** Writes the text at the start of `output`, and returns its length. */
  encode(bytes: ByteArray, output: ByteArray): number;
  encode(bytes: ByteArray, output?: ByteArray): Bytes | number {
    return into(output, getBytes(this.encodeToString(bytes), "ISO-8859-1"));
  }

  /** A stream that collects bytes, and writes their text to `output` when it is closed. */
  wrap(output: ByteSink): OutputStream {
    return new EncodingStream((bytes) => this.encode(bytes), checkSink(output));
  }
}

/** Java's `Base64.Decoder`, as `Base64.getDecoder` and its kin return it. Padding is optional. */
export class Base64Decoder {
  readonly #alphabet: string;
  readonly #skipsOthers: boolean;

  /** Use `Base64.getDecoder`. */
  constructor(alphabet: string, skipsOthers = false) {
    this.#alphabet = alphabet;
    this.#skipsOthers = skipsOthers;
  }

  /** The bytes of the text. Throws `IllegalArgumentException` if it is malformed. */
  decode(input: string | ByteArray): Bytes;
  /** Writes the bytes at the start of `output`, and returns their number. */
  decode(input: string | ByteArray, output: ByteArray): number;
  decode(input: string | ByteArray, output?: ByteArray): Bytes | number {
    const text = textOf(input);
    const end = text.includes("=") ? text.indexOf("=") : text.length;
    const digits = this.#digitsOf(text.slice(0, end));
    const padding = "=".repeat(-digits.length & 3);
    const ending = text.slice(end);
    const rest = ending.slice(padding.length);
    const endsWell = ending === "" || (padding !== "" && ending.startsWith(padding) &&
      (this.#skipsOthers ? this.#digitsOf(rest) : rest) === "");
    if (digits.length % 4 !== 1 && endsWell) {
      return into(output, fromDigits(digits, this.#alphabet));
    }
    throw new IllegalArgumentException(
      'Cannot read the text as base64: it is cut short, or its "=" are not those that fill its last group of four',
    );
  }

  /** A stream of the bytes whose text is in `input`, all of which it takes at the first read. */
  wrap(input: ByteSource): InputStream {
    return new DecodingStream((text) => this.decode(text), checkSource(input));
  }

  #digitsOf(text: string): string {
    const others = this.#alphabet === URL_SAFE ? /[^\w-]/g : /[^A-Za-z0-9+/]/g;
    if (this.#skipsOthers) return text.replace(others, "");
    const stray = text.search(others);
    if (stray < 0) return text;
    const [last, veryLast] = this.#alphabet.slice(62);
    const allowed = `a letter, a digit, ${last} or ${veryLast}. decodeBase64 reads every form`;
    throw unexpectedCharacter("base64", text, stray, allowed);
  }
}
