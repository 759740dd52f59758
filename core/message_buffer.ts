import { copyInto, EMPTY, range } from "./bytes.ts";
import { IllegalStateException } from "./errors.ts";
import { getLimits } from "./limits.ts";

/** Collects a message in linear time, up to the `bufferedBytes` limit, and leaves no stray copies. */
export class MessageBuffer {
  #buffer: Uint8Array = EMPTY;
  #length = 0;

  /** How many bytes it holds. */
  get length(): number {
    return this.#length;
  }

  /** A view of the bytes, valid until the next change. */
  get bytes(): Uint8Array {
    return range(this.#buffer, 0, this.#length);
  }

  /** Adds a copy of `input`, or refuses all of it. */
  append(input: Uint8Array): void {
    const length = this.#length + input.length;
    const limit = getLimits().bufferedBytes;
    if (length > limit) {
      throw new IllegalStateException(
        `Cannot buffer ${length} bytes: the limit is ${limit}. Use StreamingAead, or raise bufferedBytes with setLimits`,
      );
    }
    if (length > this.#buffer.length) {
      const larger = new Uint8Array(Math.min(limit, Math.max(length, 2 * this.#buffer.length)));
      copyInto(this.#buffer, 0, larger, 0, this.#length);
      this.#buffer.fill(0, 0, this.#length);
      this.#buffer = larger;
    }
    copyInto(input, 0, this.#buffer, this.#length, input.length);
    this.#length = length;
  }

  /** Wipes the bytes and lets go of their memory. */
  clear(): void {
    if (this.#length > 0) this.#buffer.fill(0, 0, this.#length);
    this.#buffer = EMPTY;
    this.#length = 0;
  }
}
