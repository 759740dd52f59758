import { copyInto, Prefixes } from "./bytes.ts";

/** A kernel's memory, with quick ways to read a result and to wipe a few hundred bytes. */
export class KernelWindow {
  /** All of the memory. */
  readonly memory: Uint8Array;
  /** The same in the widest words that JavaScript stores at once. */
  readonly #words: Float64Array;
  readonly #start: number;
  readonly #results: Prefixes;

  /** Results lie at `start`. */
  constructor(memory: Uint8Array, start: number) {
    this.memory = memory;
    this.#words = new Float64Array(memory.buffer);
    this.#start = start;
    this.#results = new Prefixes(memory, start);
  }

  /** A view of `length` bytes of the result, after the first `skip`. */
  view(length: number, skip = 0): Uint8Array {
    return this.#results.of(length, skip);
  }

  /** Copies `length` bytes of the result to `output`, from its start or after a head of `skip` bytes. */
  read(length: number, output: Uint8Array, at: number, skip = 0): void {
    if (length > 32) output.set(this.#results.of(length, skip), at);
    else copyInto(this.memory, this.#start + skip, output, at, length);
  }

  /** Zeroes at least `length` bytes. A call of `fill` costs as much as a short message's rounds. */
  wipe(start: number, length: number): void {
    const words = this.#words;
    const end = (start + length + 7) >> 3;
    if (length > 256) words.fill(0, start >> 3, end);
    else {
      for (let at = start >> 3; at < end; at += 4) {
        words[at] = words[at + 1] = 0;
        words[at + 2] = words[at + 3] = 0;
      }
    }
  }
}
