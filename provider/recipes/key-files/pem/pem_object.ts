import { type ByteArray, type Bytes, IllegalArgumentException } from "@merlon/core";
import { checkBytes, checkString, copyOf, describeType } from "@merlon/core/internal";

/** Anything that `PemWriter` can write. */
export interface PemObjectGenerator {
  /** The object to write. */
  generate(): PemObject;
}

/**
 * A header of a PEM object.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { PemHeader } from "@merlon/key-files";
 *
 * assertEquals(new PemHeader("Proc-Type", "4,ENCRYPTED").getValue(), "4,ENCRYPTED");
 * ```
 */
export class PemHeader {
  readonly #name: string;
  readonly #value: string;

  /** Makes the header. */
  constructor(name: string, value: string) {
    this.#name = checkString(name, "the header's name");
    this.#value = checkString(value, "the header's value");
  }

  /** What stands before the colon. */
  getName(): string {
    return this.#name;
  }

  /** What stands after it. */
  getValue(): string {
    return this.#value;
  }

  /** Whether `other` has the same name and value. */
  equals(other: unknown): boolean {
    return other instanceof PemHeader && this.#name === other.#name && this.#value === other.#value;
  }
}

/**
 * One block of a PEM file: a type, headers and bytes.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { PemObject } from "@merlon/key-files";
 *
 * assertEquals(new PemObject("DATA", Uint8Array.of(1)).getHeaders(), []);
 * ```
 */
export class PemObject implements PemObjectGenerator {
  readonly #type: string;
  readonly #headers: readonly PemHeader[];
  readonly #content: Uint8Array;

  /** Copies `content`. */
  constructor(type: string, content: ByteArray);
  /** Copies `headers` and `content`. */
  constructor(type: string, headers: readonly PemHeader[], content: ByteArray);
  constructor(type: string, second: ByteArray | readonly PemHeader[], third?: ByteArray) {
    const headers = third === undefined ? [] : second;
    if (!Array.isArray(headers) || !headers.every((header) => header instanceof PemHeader)) {
      throw new IllegalArgumentException(
        `Cannot use ${describeType(headers)} as headers: pass an array of PemHeader`,
      );
    }
    this.#type = checkString(type, "the type");
    this.#headers = [...headers];
    this.#content = copyOf(checkBytes(third ?? second, "the content"));
  }

  /** The words after BEGIN. */
  getType(): string {
    return this.#type;
  }

  /** The headers, in order. */
  getHeaders(): PemHeader[] {
    return [...this.#headers];
  }

  /** A copy of the bytes. */
  getContent(): Bytes {
    return copyOf(this.#content);
  }

  /** The object itself. */
  generate(): PemObject {
    return this;
  }
}
