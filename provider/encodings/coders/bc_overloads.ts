// The overloads that Bouncy Castle's `Base64` and `Hex` share.

import { type ByteArray, type Bytes, IllegalArgumentException } from "@merlon/core";
import { inputRange, utf8 } from "@merlon/core/internal";
import { stringOf } from "../charsets/codec.ts";
import { DecoderException } from "../errors.ts";
import { type ByteSink, checkSink } from "../io/output_stream.ts";

/** The arguments after the data: a range, a stream to write to, or both. */
export type RangeAndSink = [offset?: number | ByteSink, length?: number, output?: ByteSink];

/** Encoded text, which Java takes as a string or as bytes of one character each. */
export function textOf(input: string | ByteArray, offset?: number, length?: number): string {
  return typeof input === "string" && offset === undefined
    ? input
    : stringOf(new Uint16Array(inputRange(input, offset, length, IllegalArgumentException)));
}

/** Returns what `convert` makes of the range or, given a stream, writes that and returns its length. */
function deliver(
  [second, length, last]: RangeAndSink,
  convert: (offset?: number, length?: number) => Bytes,
): Bytes | number {
  const [offset, output] = typeof second === "object" ? [undefined, second] : [second, last];
  const result = convert(offset, length);
  if (output === undefined) return result;
  checkSink(output).write(result, 0, result.length);
  return result.length;
}

/** Any overload of `encode`. */
export function encodeWith(
  toText: (bytes: ByteArray, offset?: number, length?: number) => string,
  bytes: ByteArray,
  rest: RangeAndSink,
): Bytes | number {
  return deliver(rest, (offset, length) => utf8(toText(bytes, offset, length)));
}

/** Any overload of `decode`. Spaces, tabs and line ends are skipped. */
export function decodeWith(
  fromText: (text: string) => Bytes,
  input: string | ByteArray,
  rest: RangeAndSink,
): Bytes | number {
  return deliver(
    rest,
    (offset, length) => fromText(textOf(input, offset, length).replace(/[ \t\r\n]+/g, "")),
  );
}

/** Bouncy Castle's exception for malformed text. `wanted` says what would work. */
export function malformed(kind: string, wanted: string): DecoderException {
  return new DecoderException(`Cannot read the text as ${kind}: pass ${wanted}`);
}
