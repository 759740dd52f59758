import type { ByteArray, Bytes } from "@merlon/core";
import { checkBytes, checkInteger, copyInto, range } from "@merlon/core/internal";
import { type Charset, newString } from "../charsets/charset.ts";
import { InputStream } from "./input_stream.ts";
import { type ByteSink, checkSink, OutputStream } from "./output_stream.ts";

/**
 * Reads from an array.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ByteArrayInputStream } from "@merlon/encodings";
 *
 * const input = new ByteArrayInputStream(Uint8Array.of(1, 2, 3));
 * assertEquals([input.read(), input.readAllBytes(), input.read()], [1, Uint8Array.of(2, 3), -1]);
 * ```
 */
export class ByteArrayInputStream extends InputStream {
  readonly #bytes: Uint8Array;
  #position = 0;
  #mark = 0;

  /** Reads at most `length` bytes from `offset`; by default all. As in Java, they are not copied. */
  constructor(bytes: ByteArray, offset = 0, length?: number) {
    super();
    const all = checkBytes(bytes, "the input");
    checkInteger(offset, "the offset");
    this.#bytes = range(all, offset, offset + checkInteger(length ?? all.length, "the length"));
  }

  /** Copies the next bytes. */
  protected fill(buffer: Uint8Array): number {
    const count = Math.min(buffer.length, this.available());
    buffer.set(range(this.#bytes, this.#position, this.#position + count));
    this.#position += count;
    return count || -1;
  }

  /** How many bytes are left. */
  override available(): number {
    return this.#bytes.length - this.#position;
  }

  /** True. */
  override markSupported(): boolean {
    return true;
  }

  /** Notes the position for `reset`. The mark holds however far one reads, whatever the limit. */
  mark(_readLimit?: number): void {
    this.#mark = this.#position;
  }

  /** Goes back to the mark, or to the start. */
  reset(): void {
    this.#position = this.#mark;
  }
}

/**
 * Collects bytes in memory.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ByteArrayOutputStream } from "@merlon/encodings";
 *
 * const output = new ByteArrayOutputStream();
 * output.write(0x68);
 * output.write(Uint8Array.of(0, 0x69, 0), 1, 1);
 * assertEquals(output.toString("UTF-8"), "hi");
 * ```
 */
export class ByteArrayOutputStream extends OutputStream {
  #buffer: Bytes;
  #size = 0;

  /** Starts with room for `capacity` bytes, and grows as needed. */
  constructor(capacity = 32) {
    super();
    this.#buffer = new Uint8Array(checkInteger(capacity, "the capacity", 0, 2 ** 31 - 1));
  }

  /** Adds a copy of `bytes`. */
  protected accept(bytes: Uint8Array): void {
    const size = this.#size + bytes.length;
    const old = this.#buffer;
    if (size > old.length) {
      this.#buffer = new Uint8Array(Math.max(size, 2 * old.length));
      this.#buffer.set(old);
    }
    copyInto(bytes, 0, this.#buffer, this.#size, bytes.length);
    if (old !== this.#buffer) old.fill(0);
    this.#size = size;
  }

  /** Writes all of `bytes`. */
  writeBytes(bytes: ByteArray): void {
    this.write(checkBytes(bytes, "the input"));
  }

  /** Writes what it holds to `output`. */
  writeTo(output: ByteSink): void {
    checkSink(output).write(this.#buffer, 0, this.#size);
  }

  /** How many bytes it holds. */
  size(): number {
    return this.#size;
  }

  /** A copy of the bytes. */
  toByteArray(): Bytes {
    return this.#buffer.slice(0, this.#size);
  }

  /** Wipes the bytes, and starts again. */
  reset(): void {
    this.#buffer.fill(0, 0, this.#size);
    this.#size = 0;
  }

  /** The bytes as text; by default in UTF-8. */
  override toString(charset?: string | Charset): string {
    return newString(range(this.#buffer, 0, this.#size), charset);
  }
}
