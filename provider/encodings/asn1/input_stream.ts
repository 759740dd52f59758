import type { ByteArray } from "@merlon/core";
import { checkAbsent, checkInteger } from "@merlon/core/internal";
import { headerOf } from "../der/mod.ts";
import { bytesFrom, type ByteSource, isSource } from "../io/input_stream.ts";
import { ASN1Primitive, MAX_BYTES } from "./values.ts";

/**
 * Reads DER values one after another.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ASN1InputStream, Hex } from "@merlon/merlon";
 *
 * const input = new ASN1InputStream(Hex.decode("020107"));
 * assertEquals([String(input.readObject()), input.readObject()], ["7", null]);
 * ```
 */
export class ASN1InputStream {
  readonly #input: ByteArray | ByteSource;
  #rest: Uint8Array;

  /** Reads a stream to its end at once, and refuses one of more than `limit` bytes. */
  constructor(input: ByteArray | ByteSource, limit: number = MAX_BYTES, isLazy?: false) {
    checkAbsent(isLazy || undefined, "the flag for lazy parsing", "ASN1InputStream");
    this.#input = input;
    this.#rest = bytesFrom(input, "the ASN.1 input", checkInteger(limit, "the limit") + 1);
    checkInteger(this.#rest.length, "the size of the ASN.1 input", 0, limit);
  }

  /** The next value, or null at the end. Throws `IOException`. */
  readObject(): ASN1Primitive | null {
    if (this.#rest.length === 0) return null;
    const end = headerOf(this.#rest)?.total;
    const value = ASN1Primitive.fromByteArray(this.#rest.subarray(0, end));
    this.#rest = this.#rest.subarray(end);
    return value;
  }

  /** Closes the stream that it was given. */
  close(): void {
    if (isSource(this.#input)) this.#input.close?.();
  }

  /** Closes it at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.close();
  }
}
