import type { Bytes } from "@merlon/core";
import type { Chunk } from "./tasks/messages.ts";

/** The most input in one task, short of a single larger packet. */
export const CHUNK_BYTES: number = 1 << 20;
/** The least input that gets a shelved buffer. */
export const SHELVED_FROM: number = CHUNK_BYTES / 4;
/** What a buffer has beyond its input, for a tag or for blocks that a cipher held back. */
const SLACK_BYTES = 1024;

const SHELVED_BYTES = CHUNK_BYTES + SLACK_BYTES;

/**
 * Buffers that travel to the workers and back, again and again. The first write to fresh memory
 * costs many times more than the copy itself, and the calling thread would pay that for each chunk.
 */
export class Shelf {
  readonly #capacity: number;
  readonly #buffers: Bytes[] = [];

  /** Makes a shelf for at most `capacity` buffers. */
  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  /** A zeroed buffer for `length` bytes of input, and the slack. */
  take(length: number): Bytes {
    const size = length + SLACK_BYTES;
    if (size > SHELVED_BYTES || length < SHELVED_FROM) return new Uint8Array(size);
    return this.#buffers.pop() ?? new Uint8Array(SHELVED_BYTES);
  }

  /** Takes a buffer, and copies `length` bytes of `source` from `offset` into it. */
  load(source: Uint8Array, offset: number, length: number): Chunk {
    const buffer = this.take(length);
    buffer.set(source.subarray(offset, offset + length));
    return { buffer, length };
  }

  /** Wipes a buffer that was taken for `length` bytes, and keeps it if it is of use. */
  put(buffer: Bytes, length: number): void {
    buffer.fill(0, 0, length + SLACK_BYTES);
    if (buffer.length === SHELVED_BYTES && this.#buffers.length < this.#capacity) {
      this.#buffers.push(buffer);
    }
  }

  /** Lets go of all buffers. */
  clear(): void {
    this.#buffers.length = 0;
  }
}
