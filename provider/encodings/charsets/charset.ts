import { type ByteArray, type Bytes, IllegalArgumentException } from "@merlon/core";
import { checkString, type ExceptionClass, inputRange, listChoices } from "@merlon/core/internal";
import { UnsupportedCharsetException, UnsupportedEncodingException } from "../errors.ts";
import type { Codec } from "./codec.ts";
import { charsetRow, CHARSETS } from "./names.ts";

/** The codecs that were made, by standard name. */
const codecs = new Map<string, Codec>();
/** The character sets that were asked for, by standard name. */
const instances = new Map<string, Charset>();

/** The standard form of `name`. Its codec exists from then on. */
function load(name: string, Refusal: ExceptionClass): string {
  if (codecs.has(name)) return name;
  const row = charsetRow(checkString(name, "the name of a character set"));
  if (!row) {
    throw new Refusal(
      `No character set "${name}": use ${listChoices(CHARSETS.map(([known]) => known))}`,
    );
  }
  const [standard, , create] = row;
  try {
    if (!codecs.has(standard)) codecs.set(standard, create(standard));
  } catch (cause) {
    throw new Refusal(`Cannot use ${standard}: this host's TextDecoder lacks it`, { cause });
  }
  return standard;
}

function codecFor(charset: string | Charset): Codec {
  const name = charset instanceof Charset ? charset.name() : charset;
  return codecs.get(load(name, UnsupportedEncodingException))!;
}

/**
 * One of Java's character sets, for {@linkcode getBytes} and {@linkcode newString}.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Charset, getBytes } from "@merlon/encodings";
 *
 * const charset = Charset.forName("cp1252");
 * assertEquals([charset.name(), getBytes("€", charset)], ["windows-1252", Uint8Array.of(0x80)]);
 * ```
 */
export class Charset {
  readonly #name: string;

  private constructor(name: string) {
    this.#name = name;
  }

  /** The character set with this name or alias. Names ignore case. */
  static forName(name: string): Charset {
    const standard = load(name, UnsupportedCharsetException);
    if (!instances.has(standard)) instances.set(standard, new Charset(standard));
    return instances.get(standard)!;
  }

  /** Whether {@linkcode forName} takes this name. */
  static isSupported(name: string): boolean {
    try {
      return !!Charset.forName(name);
    } catch (error) {
      if (error instanceof UnsupportedCharsetException) return false;
      throw error;
    }
  }

  /** UTF-8, as from Java 18 on. An older JVM took its default from the operating system. */
  static defaultCharset(): Charset {
    return Charset.forName("UTF-8");
  }

  /** The standard name. */
  name(): string {
    return this.#name;
  }

  /** The standard name. */
  displayName(): string {
    return this.#name;
  }

  /** Whether `other` is the same character set. */
  equals(other: unknown): boolean {
    return other === this;
  }

  /** The standard name. */
  toString(): string {
    return this.#name;
  }
}

/**
 * Java's `text.getBytes(charset)`; by default in UTF-8. A character that the set lacks becomes "?",
 * and "UTF-16" starts with a byte-order mark.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { getBytes } from "@merlon/encodings";
 *
 * assertEquals(getBytes("中文", "GBK").toHex(), "d6d0cec4");
 * assertEquals(getBytes("a", "UTF-16").toHex(), "feff0061");
 * ```
 */
export function getBytes(text: string, charset: string | Charset = "UTF-8"): Bytes {
  return codecFor(charset).encode(checkString(text, "the text"));
}

/**
 * Java's `new String(bytes, charset)`; by default in UTF-8. Bytes that are no character become U+FFFD.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { newString } from "@merlon/encodings";
 *
 * assertEquals(newString(Uint8Array.of(0xe9), "ISO-8859-1"), "é");
 * assertEquals(newString(Uint8Array.of(0xe9)), "\ufffd");
 * ```
 */
export function newString(bytes: ByteArray, charset?: string | Charset): string;
/** Java's `new String(bytes, offset, length, charset)`. */
export function newString(
  bytes: ByteArray,
  offset: number,
  length: number,
  charset?: string | Charset,
): string;
export function newString(
  bytes: ByteArray,
  second?: number | string | Charset,
  length?: number,
  charset: string | Charset = "UTF-8",
): string {
  // A lone number is the high byte of a deprecated constructor, and is refused as a character set.
  const ranged = length !== undefined;
  const codec = codecFor(ranged ? charset : second as string | Charset ?? charset);
  return codec.decode(
    inputRange(bytes, ranged ? second as number : 0, length, IllegalArgumentException),
  );
}
