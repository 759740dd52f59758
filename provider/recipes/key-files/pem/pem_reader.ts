import { decodePemSection, type PemSection, pemSections, textOf } from "@merlon/asymmetric";
import { type ByteArray, IOException } from "@merlon/core";
import type { ByteSource } from "@merlon/encodings";
import { checkCount, MAX_FILE_BYTES, readInput } from "@merlon/pki/internal";
import { PemHeader, PemObject } from "./pem_object.ts";
import { StringReader } from "./text_streams.ts";

const WHAT = "the PEM file";

/**
 * Reads the blocks of a PEM file one by one, and skips whatever stands between them.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { PemReader, StringReader } from "@merlon/key-files";
 *
 * const reader = new PemReader(new StringReader("-----BEGIN DATA-----\nAQI=\n-----END DATA-----"));
 * assertEquals(reader.readPemObject()?.getContent(), Uint8Array.of(1, 2));
 * assertEquals(reader.readPemObject(), null);
 * ```
 */
export class PemReader {
  readonly #source: Partial<Pick<StringReader, "close">>;
  #sections: Iterator<PemSection, void> | undefined;

  /** Takes a reader or a stream, or a file's text or bytes. Throws `IOException` for more than 16 MiB. */
  constructor(source: StringReader | string | ByteArray | ByteSource) {
    const file = source instanceof StringReader
      ? source.readAllAsString()
      : readInput(source, WHAT);
    checkCount(file.length, MAX_FILE_BYTES, "or more bytes", WHAT);
    this.#source = source as StringReader;
    this.#sections = pemSections(textOf(file), WHAT);
  }

  /** The next block, or null at the end. Throws `IOException` if it is cut short or not base64. */
  readPemObject(): PemObject | null {
    if (!this.#sections) throw new IOException("Cannot read from a closed reader");
    const { value: section } = this.#sections.next();
    if (!section) return null;
    const { headers, bytes } = decodePemSection(section, WHAT);
    const object = new PemObject(section.label, headers.map((it) => new PemHeader(...it)), bytes);
    bytes.fill(0);
    return object;
  }

  /** Closes its source. */
  close(): void {
    this.#sections = undefined;
    this.#source.close?.();
  }

  /** Closes it, for `using`. */
  [Symbol.dispose](): void {
    this.close();
  }
}
