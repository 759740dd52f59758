import { getLimits } from "@merlon/core";
import { MessageBuffer } from "@merlon/core/internal";
import type { Chaining } from "./chaining.ts";

/** The most that is kept of a message that can only be replayed whole, once it has given output. */
const REPLAY_BYTES = 1 << 20;

/**
 * The blocks of output that are kept: one to chain from, one to adjust, and three to compare,
 * of which the next cipher may hold back two.
 */
const KEPT_BLOCKS = 5;

/** `buffer` and then `more`, without the first `dropped` bytes. It wipes `buffer` if it drops any. */
function extend(buffer: MessageBuffer, more: Uint8Array, dropped: number): MessageBuffer {
  const kept = dropped > 0 ? new MessageBuffer() : buffer;
  const { length } = buffer;
  if (dropped > 0) {
    kept.append(buffer.bytes.subarray(dropped));
    buffer.clear();
  }
  kept.append(more.subarray(Math.max(0, dropped - length)));
  return kept;
}

/** What another provider needs to take a message over: its last few blocks, or else all of it. */
export class Journal {
  /** Absent if the message can only be replayed from its start. */
  readonly chaining: Chaining | undefined;
  readonly #aad = new MessageBuffer();
  #input = new MessageBuffer();
  #output = new MessageBuffer();
  #offset = 0;
  #overflowed = false;

  constructor(chaining: Chaining | undefined) {
    this.chaining = chaining;
  }

  /** Where in the message {@linkcode input} and {@linkcode output} start. */
  get offset(): number {
    return this.#offset;
  }

  /** All associated data. */
  get aad(): Uint8Array {
    return this.#aad.bytes;
  }

  /** The input that was taken. */
  get input(): Uint8Array {
    return this.#input.bytes;
  }

  /** The output that the caller has had. */
  get output(): Uint8Array {
    return this.#output.bytes;
  }

  /** Whether the message outgrew the journal, so that no provider can take it over. */
  get overflowed(): boolean {
    return this.#overflowed;
  }

  /** Notes associated data that a provider took. */
  recordAad(aad: Uint8Array): void {
    if (this.#fits(this.#aad.length + aad.length, false)) this.#aad.append(aad);
  }

  /** Notes a call that a provider served. */
  record(input: Uint8Array, output: Uint8Array): void {
    const given = this.#output.length + output.length;
    const dropped = this.#droppable(given);
    const longest = Math.max(given, this.#input.length + input.length) - dropped;
    if (!this.#fits(longest, given > 0)) return;
    this.#input = extend(this.#input, input, dropped);
    this.#output = extend(this.#output, output, dropped);
    this.#offset += dropped;
  }

  /** Wipes the message. */
  clear(): void {
    for (const buffer of [this.#aad, this.#input, this.#output]) buffer.clear();
    this.#offset = 0;
    this.#overflowed = false;
  }

  /** How much to drop so that one block is left before a point that the mode can resume at. */
  #droppable(outputLength: number): number {
    if (!this.chaining || this.#aad.length > 0) return 0;
    const { blockSize, unit } = this.chaining;
    const latest = this.#offset + outputLength - (KEPT_BLOCKS - 1) * blockSize;
    return Math.max(0, Math.floor(latest / unit) * unit - blockSize - this.#offset);
  }

  /** Until a cipher gives output it holds the message itself, under the same limit. */
  #fits(length: number, streaming: boolean): boolean {
    if (length > Math.min(getLimits().bufferedBytes, streaming ? REPLAY_BYTES : Infinity)) {
      this.clear();
      this.#overflowed = true;
    }
    return !this.#overflowed;
  }
}
