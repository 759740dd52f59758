import type { Bytes } from "@merlon/core";
import { COPIED_BYTES } from "./scheduler/policy.ts";

/** A smaller buffer comes from memory that the runtime already has. */
const LEAST_BYTES = 32 << 10;
/** What a buffer has beyond its input, for a tag or for blocks that a cipher held back. */
const SLACK_BYTES = 1024;

/**
 * Buffers that are used again and again, to hold input or to travel to the workers and back. The
 * first write to fresh memory costs many times more than the copy itself.
 */
export class BufferCache {
  /** By their length, which is a power of two and the slack. */
  readonly #buffers = new Map<number, Bytes[]>();
  readonly #capacity: number;
  #bytes = 0;

  /** Makes a cache of at most `capacity` bytes. */
  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  /** A zeroed buffer for `length` bytes of input, and the slack. */
  take(length: number): Bytes {
    if (length < LEAST_BYTES || length > COPIED_BYTES) return new Uint8Array(length + SLACK_BYTES);
    // Half of the slack may hold input, so that a nonce and a tag do not double the size.
    const size = 2 ** Math.ceil(Math.log2(length - SLACK_BYTES / 2)) + SLACK_BYTES;
    if (!this.#buffers.has(size)) this.#buffers.set(size, []);
    const buffer = this.#buffers.get(size)!.pop();
    if (buffer) this.#bytes -= size;
    return buffer ?? new Uint8Array(size);
  }

  /** Wipes a buffer that held `length` bytes of input, and keeps it if it is of use. */
  put(buffer: Bytes, length: number): void {
    buffer.fill(0, 0, length + SLACK_BYTES);
    const alike = this.#buffers.get(buffer.length);
    if (!alike || this.#bytes + buffer.length > this.#capacity) return;
    alike.push(buffer);
    this.#bytes += buffer.length;
  }

  /** Lets go of all buffers. */
  clear(): void {
    this.#buffers.clear();
    this.#bytes = 0;
  }
}
