import { type ByteArray, type Bytes, IllegalArgumentException } from "@merlon/core";
import { checkBytes } from "@merlon/core/internal";
import { fromDigits, toDigits } from "./digits.ts";
import { decodeText, unexpectedCharacter } from "./text.ts";

/** The digits of RFC 4648, section 4. */
export const STANDARD = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
/** The digits of RFC 4648, section 5. */
export const URL_SAFE = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

/** Writes bytes as standard, padded base64 on one line. */
export function encodeBase64(bytes: ByteArray): string {
  return toDigits(checkBytes(bytes, "the input"), STANDARD).padEnd(
    4 * Math.ceil(bytes.length / 3),
    "=",
  );
}

function refusal(problem: string): IllegalArgumentException {
  return new IllegalArgumentException(`Cannot read the text as base64: ${problem}`);
}

/**
 * Reads base64: standard or URL-safe, padded or not, on one line or wrapped.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { decodeBase64 } from "@merlon/encodings";
 *
 * assertEquals(decodeBase64("-_8\n"), decodeBase64("+/8="));
 * ```
 */
export function decodeBase64(input: string | ByteArray): Bytes {
  const text = decodeText(input);
  const stray = text.search(/[^\w+/=\s-]/);
  if (stray >= 0) {
    throw unexpectedCharacter("base64", text, stray, "a letter, a digit or one of + / - _ =");
  }
  const padded = text.replace(/\s+/g, "");
  const digits = padded.replace(/==?$/, "");
  const urlSafe = /[-_]/.test(digits);
  if (digits.includes("=")) throw refusal('it has "=" before its end. Pass one value at a time');
  if (urlSafe && /[+/]/.test(digits)) {
    throw refusal("it mixes the standard and the URL-safe alphabet");
  }
  if (digits.length % 4 === 1 || padded.length > 4 * Math.ceil(digits.length / 4)) {
    throw refusal(
      `no bytes give ${padded.length} such characters, so it is cut short or has extra ones`,
    );
  }
  return fromDigits(digits, urlSafe ? URL_SAFE : STANDARD);
}
