import { type ByteArray, type Bytes, IllegalArgumentException } from "@merlon/core";
import { checkBytes } from "@merlon/core/internal";
import { fromDigits, toDigits } from "./digits.ts";
import { decodeText, unexpectedCharacter } from "./text.ts";

const ALPHABET = "0123456789abcdef";

/** Writes bytes as lower-case hex. */
export function encodeHex(bytes: ByteArray): string {
  return toDigits(checkBytes(bytes, "the input"), ALPHABET);
}

/**
 * Reads hex in either case. White space, colons and a leading `0x` are skipped.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { decodeHex } from "@merlon/encodings";
 *
 * assertEquals(decodeHex("CA:fe\r\n"), Uint8Array.of(0xca, 0xfe));
 * ```
 */
export function decodeHex(input: string | ByteArray): Bytes {
  const text = decodeText(input).replace(/^(\s*)0x/i, "$1  ");
  const stray = text.search(/[^0-9a-f\s:]/i);
  if (stray >= 0) throw unexpectedCharacter("hex", text, stray, "0-9, a-f or A-F");
  const digits = text.replace(/[\s:]+/g, "").toLowerCase();
  if (digits.length % 2 === 0) return fromDigits(digits, ALPHABET);
  throw new IllegalArgumentException(
    `Cannot read the text as hex: it has ${digits.length} digits, and each byte takes two`,
  );
}
