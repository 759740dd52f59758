// As much of java.io's character streams as code for PEM uses.

import { type ByteArray, IllegalArgumentException, IOException } from "@merlon/core";
import { checkAbsent, checkInteger, checkString, describeType } from "@merlon/core/internal";
import {
  type ByteSink,
  type ByteSource,
  type Charset,
  getBytes,
  newString,
} from "@merlon/encodings";
import { checkSink } from "@merlon/encodings/internal";
import { checkCount, MAX_FILE_BYTES, readInput } from "@merlon/pki/internal";

/** What stands for Java's `Writer`: anything that takes text. */
export interface TextSink {
  /** Takes some text. */
  write(text: string): unknown;
  /** Passes on what it holds. */
  flush?(): void;
  /** Ends the output. */
  close?(): void;
}

/** Returns `sink` if it takes text. */
export function checkTextSink(sink: TextSink): TextSink {
  if (typeof sink?.write === "function") return sink;
  throw new IllegalArgumentException(
    `Cannot write text to ${describeType(sink)}: pass a StringWriter`,
  );
}

/**
 * Text to read from.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { StringReader } from "@merlon/key-files";
 *
 * const reader = new StringReader("abc");
 * assertEquals([reader.read(), reader.readAllAsString(), reader.read()], [97, "bc", -1]);
 * ```
 */
export class StringReader {
  #text: string | undefined;

  /** Starts at the first character. */
  constructor(text: string) {
    this.#text = checkString(text, "the text");
  }

  /** The next UTF-16 unit, or -1 at the end. */
  read(...none: never[]): number {
    checkAbsent(none[0], "a buffer", "StringReader.read");
    const text = this.readAllAsString();
    this.#text = text.slice(1);
    return text === "" ? -1 : text.charCodeAt(0);
  }

  /** All that is left. */
  readAllAsString(): string {
    const text = this.#text;
    if (text === undefined) throw new IOException("Cannot read from a closed reader");
    this.#text = "";
    return text;
  }

  /** Lets go of the text. */
  close(): void {
    this.#text = undefined;
  }

  /** Closes it, for `using`. */
  [Symbol.dispose](): void {
    this.close();
  }
}

/**
 * The text of a stream, which it reads at once.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ByteArrayInputStream, InputStreamReader } from "@merlon/merlon";
 *
 * const reader = new InputStreamReader(new ByteArrayInputStream(Uint8Array.of(0xe9)), "ISO-8859-1");
 * assertEquals(reader.readAllAsString(), "é");
 * ```
 */
export class InputStreamReader extends StringReader {
  readonly #input: Partial<ByteSource>;

  /** The default charset is UTF-8. Throws `IOException` for more than 16 MiB. */
  constructor(input: ByteArray | ByteSource, charset?: string | Charset) {
    const bytes = readInput(input, "the input") as Uint8Array;
    checkCount(bytes.length, MAX_FILE_BYTES, "or more bytes", "the input");
    super(newString(bytes, charset));
    this.#input = input as Partial<ByteSource>;
  }

  /** Closes the stream too. */
  override close(): void {
    super.close();
    this.#input.close?.();
  }
}

/**
 * Collects text.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { StringWriter } from "@merlon/key-files";
 *
 * const writer = new StringWriter();
 * writer.write("key file", 0, 3);
 * assertEquals(writer.append("s").toString(), "keys");
 * ```
 */
export class StringWriter implements TextSink {
  #text = "";

  /** Adds text, `length` characters of it from `offset`, or one UTF-16 unit. */
  write(text: string | number, offset = 0, length?: number): void {
    const all = typeof text === "number"
      ? String.fromCharCode(text)
      : checkString(text, "the text");
    const room = all.length - checkInteger(offset, "the offset", 0, all.length);
    this.#text += all.slice(offset, offset + checkInteger(length ?? room, "the length", 0, room));
  }

  /** Adds text, or its part from `start` to `end`. */
  append(text: string, start = 0, end?: number): this {
    this.write(text, start, end === undefined ? end : end - start);
    return this;
  }

  /** The text so far. Java's is a `StringBuffer`, of which programs take `toString`. */
  getBuffer(): string {
    return this.#text;
  }

  /** The text so far. */
  toString(): string {
    return this.#text;
  }

  /** Does nothing, as in Java. */
  flush(): void {}

  /** Does nothing, as in Java. */
  close(): void {}

  /** Does nothing; it is for `using`. */
  [Symbol.dispose](): void {}
}

/**
 * Writes text to a stream of bytes.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ByteArrayOutputStream, OutputStreamWriter } from "@merlon/merlon";
 *
 * const output = new ByteArrayOutputStream();
 * const writer = new OutputStreamWriter(output, "ISO-8859-1");
 * writer.write("é");
 * writer.close();
 * assertEquals(output.toByteArray(), Uint8Array.of(0xe9));
 * ```
 */
export class OutputStreamWriter implements TextSink {
  readonly #output: ByteSink;
  readonly #charset: string | Charset | undefined;
  #held = new StringWriter();
  #hasStarted = false;

  /** The default charset is UTF-8. */
  constructor(output: ByteSink, charset?: string | Charset) {
    this.#output = checkSink(output);
    this.#charset = charset;
  }

  /** Takes text as `StringWriter` does, and holds it until {@linkcode flush}. */
  write(text: string | number, offset?: number, length?: number): void {
    this.#held.write(text, offset, length);
  }

  /** Writes what it holds. */
  flush(): void {
    const text = this.#held.toString();
    this.#held = new StringWriter();
    if (text !== "") {
      const sizeOf = (sample: string) => getBytes(sample, this.#charset).length;
      const repeatedMark = this.#hasStarted ? 2 * sizeOf("a") - sizeOf("aa") : 0;
      const bytes = getBytes(text, this.#charset).subarray(repeatedMark);
      this.#output.write(bytes, 0, bytes.length);
      this.#hasStarted = true;
    }
    this.#output.flush?.();
  }

  /** Flushes, and closes the stream. */
  close(): void {
    this.flush();
    this.#output.close?.();
  }

  /** Closes it, for `using`. */
  [Symbol.dispose](): void {
    this.close();
  }
}
