// Hex and base64 for messages too large to hold.

import { concat, utf8 } from "@merlon/core/internal";
import { decodeBase64, decodeHex, encodeBase64, encodeHex } from "@merlon/encodings";
import { detectCharset } from "@merlon/encodings/internal";
import { Exit, Failure } from "./failure.ts";
import type { ByteStream } from "./input.ts";

/** How a message is written. */
export const DATA_ENCODINGS = ["raw", "hex", "base64"] as const;
/** How a message is written. */
export type DataEncoding = typeof DATA_ENCODINGS[number];

const CODECS = {
  hex: { encode: encodeHex, decode: decodeHex, skipped: /[\s:]+/g },
  base64: { encode: encodeBase64, decode: decodeBase64, skipped: /\s+/g },
};

/** Writes bytes as one line of text or, with `wrap`, base64 in lines of 64 characters. */
export function encoded(stream: ByteStream, encoding: DataEncoding, wrap = false): ByteStream {
  if (encoding === "raw") return stream;
  const inLines = wrap && encoding === "base64";
  const unit = inLines ? 48 : 3;
  function encode(bytes: Uint8Array): string {
    const digits = CODECS[encoding as keyof typeof CODECS].encode(bytes);
    return inLines ? digits.replace(/.{1,64}/g, "$&\n") : digits;
  }
  let rest: Uint8Array = new Uint8Array(0);
  return stream.pipeThrough(
    new TransformStream({
      transform(chunk, controller) {
        const bytes = concat([rest, chunk]);
        const whole = bytes.length - bytes.length % unit;
        controller.enqueue(utf8(encode(bytes.subarray(0, whole))));
        rest = bytes.subarray(whole);
      },
      flush: (controller) => controller.enqueue(utf8(encode(rest) + (inLines ? "" : "\n"))),
    }),
  );
}

/** Reads UTF-8 or UTF-16, as its first two bytes tell. */
function textStream(): TransformStream<Uint8Array, string> {
  let decoder: TextDecoder | undefined;
  let head: Uint8Array = new Uint8Array(0);
  return new TransformStream({
    transform(chunk, controller) {
      if (!decoder && (chunk = head = concat([head, chunk])).length < 2) return;
      decoder ??= new TextDecoder(detectCharset(head));
      controller.enqueue(decoder.decode(chunk, { stream: true }));
    },
    flush: (controller) => controller.enqueue(decoder?.decode() ?? new TextDecoder().decode(head)),
  });
}

/** Reads text in any of the forms that `decodeHex` and `decodeBase64` take. */
export function decoded(stream: ByteStream, encoding: DataEncoding): ByteStream {
  if (encoding === "raw") return stream;
  const { decode, skipped } = CODECS[encoding];
  let rest = "";
  let position = 0;
  function convert(digits: string, last: boolean): Uint8Array {
    // Each run is decoded alone, so what only the whole text may start or end with is refused here.
    const misplaced = (!last && digits.endsWith("=")) ||
      (position > 0 && encoding === "hex" && /^0x/i.test(digits));
    position += digits.length;
    try {
      if (!misplaced) return decode(digits);
    } catch {
      // Its line and column would count from the start of this run.
    }
    throw new Failure(
      Exit.DATA,
      `The input is not ${encoding}, or is cut short: check --input-encoding`,
    );
  }
  return stream.pipeThrough(textStream()).pipeThrough(
    new TransformStream({
      transform(text, controller) {
        const digits = rest + text.replace(skipped, "");
        const whole = Math.max(0, digits.length - 1) & ~3;
        controller.enqueue(convert(digits.slice(0, whole), false));
        rest = digits.slice(whole);
      },
      flush: (controller) => controller.enqueue(convert(rest, true)),
    }),
  );
}
