import type { Bytes } from "@merlon/core";
import { copyOf, inputRange, MessageBuffer } from "@merlon/core/internal";

/**
 * The input that waits for `doFinal`, with the methods of Java's `ByteArrayOutputStream`.
 *
 * @deprecated An internal of Merlon's, which may change in any release.
 */
export class PendingInput {
  readonly #buffer = new MessageBuffer();

  /** Adds a range of bytes, up to the `bufferedBytes` limit. */
  write(input: Uint8Array, inputOffset?: number, length?: number): void {
    this.#buffer.append(inputRange(input, inputOffset, length));
  }

  /** How many bytes it holds. */
  size(): number {
    return this.#buffer.length;
  }

  /** A copy of the bytes. */
  toByteArray(): Bytes {
    return copyOf(this.#buffer.bytes);
  }

  /** Wipes the bytes. */
  reset(): void {
    this.#buffer.clear();
  }
}
