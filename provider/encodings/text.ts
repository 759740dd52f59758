import { type ByteArray, IllegalArgumentException } from "@merlon/core";
import { checkBytes, describeType, isByteArray } from "@merlon/core/internal";

/** The character sets that a text file can be recognised as. */
export type Charset = "utf-8" | "utf-16le" | "utf-16be";

/** Tells the character set from a byte-order mark or, in UTF-16 without one, the first zero byte. */
export function detectCharset(bytes: Uint8Array): Charset {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return "utf-16be";
  return "utf-8";
}

/**
 * Reads a text file in UTF-8 or UTF-16 and drops any byte-order mark. A string passes through.
 *
 * @throws {IllegalArgumentException} for any other character set: a code page cannot be told.
 */
export function decodeText(input: string | ByteArray): string {
  if (typeof input === "string") return input.replace(/^\ufeff/, "");
  if (!isByteArray(input)) {
    throw new IllegalArgumentException(
      `Cannot read ${describeType(input)} as text: pass a string or a Uint8Array`,
    );
  }
  const bytes = checkBytes(input, "text");
  try {
    return new TextDecoder(detectCharset(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw new IllegalArgumentException(
      "Cannot read the text: it is neither UTF-8 nor UTF-16. Save it as UTF-8",
    );
  }
}

/** An error that points at a character without showing it. */
export function unexpectedCharacter(
  kind: string,
  text: string,
  index: number,
  allowed: string,
): IllegalArgumentException {
  const before = text.slice(0, index);
  const line = before.split("\n").length;
  const column = index - before.lastIndexOf("\n");
  return new IllegalArgumentException(
    `Cannot read the text as ${kind}: the character at line ${line}, column ${column} is not ${allowed}`,
  );
}
