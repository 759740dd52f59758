// Each segment has a fixed place in both files, so any thread can convert any of them.

import { EMPTY, range } from "@merlon/core/internal";
import { Format, nonceOf, type StreamingAeadOptions } from "../format.ts";
import { SegmentGcm } from "../segment_gcm.ts";
import { fileChanged, fileOperation, type FilePlace } from "./host.ts";

/** All but the key of what a thread needs to convert segments. It crosses to workers. */
export interface FilePlan {
  /** Whether the input is the plaintext. */
  readonly encrypt: boolean;
  /** The sizes of the format. */
  readonly options: StreamingAeadOptions;
  /** The stream's header. */
  readonly header: Uint8Array;
  /** How many segments there are. */
  readonly segments: number;
  /** The size of all the plaintext, or of the whole stream. */
  readonly inputSize: number;
  /** The file to read. */
  readonly input: FilePlace & { readonly identity: string };
  /** The file to write. */
  readonly output: FilePlace & { readonly identity: string };
}

/** The segments from `first` up to `end`. */
export interface Span {
  /** The index of the first segment. */
  readonly first: number;
  /** The index after the last. */
  readonly end: number;
}

/** Reads or writes some of `bytes` at a position in a file, and gives how many. */
export type Transfer = (bytes: Uint8Array, position: number) => number | Promise<number>;

/** Repeats `transfer` until all of `bytes` are done. `position` counts from the place's start. */
export function transferAll(
  verb: "read" | "write",
  { name, start }: FilePlace,
  transfer: Transfer,
  bytes: Uint8Array,
  position: number,
): Promise<void> {
  return fileOperation(verb, name, async () => {
    for (let at = 0; at < bytes.length;) {
      const count = await transfer(range(bytes, at), start + position + at);
      if (count === 0) throw fileChanged(name);
      at += count;
    }
  });
}

/** The two buffers of a converter, which grow as it needs. Between converters they hold no secret. */
export class SpanBuffers {
  input: Uint8Array = EMPTY;
  output: Uint8Array = EMPTY;
}

/** Converts one span after another. */
export class SpanConverter {
  readonly #plan: FilePlan;
  readonly #format: Format;
  readonly #gcm: SegmentGcm;
  readonly #read: Transfer;
  readonly #write: Transfer;
  readonly #buffers: SpanBuffers;

  /** Copies the stream's derived key. */
  constructor(
    plan: FilePlan,
    key: Uint8Array,
    read: Transfer,
    write: Transfer,
    buffers: SpanBuffers,
  ) {
    this.#buffers = buffers;
    this.#plan = plan;
    this.#format = new Format(plan.options);
    this.#gcm = new SegmentGcm(plan.encrypt, key);
    this.#read = read;
    this.#write = write;
  }

  /** Reads a span, and writes its output if all of it verifies. */
  async convert({ first, end }: Span): Promise<void> {
    const { encrypt, header, segments, inputSize, input, output } = this.#plan;
    const from = this.#startOf(first, encrypt);
    const inputAt = (index: number) => Math.min(inputSize, this.#startOf(index, encrypt)) - from;
    this.#reserve(inputAt(end) + (end - first) * (encrypt ? this.#gcm.outputSize(0) : 0));
    await transferAll("read", input, this.#read, range(this.#buffers.input, 0, inputAt(end)), from);
    let length = 0;
    for (let index = first; index < end; index++) {
      const segment = range(this.#buffers.input, inputAt(index), inputAt(index + 1));
      const target = range(
        this.#buffers.output,
        length,
        length += this.#gcm.outputSize(segment.length),
      );
      this.#gcm.process(nonceOf(header, index, index === segments - 1), segment, target);
    }
    const converted = range(this.#buffers.output, 0, length);
    await transferAll("write", output, this.#write, converted, this.#startOf(first, !encrypt));
  }

  /** Wipes the key and the plaintext. */
  destroy(): void {
    this.#gcm.destroy();
    this.#wipe();
  }

  #startOf(index: number, inPlaintext: boolean): number {
    return inPlaintext ? this.#format.plaintextStart(index) : this.#format.ciphertextStart(index);
  }

  #reserve(size: number): void {
    if (size <= this.#buffers.input.length) return;
    this.#wipe();
    // The first span is shorter than the next by the header.
    this.#buffers.input = new Uint8Array(size + this.#format.headerSize);
    this.#buffers.output = new Uint8Array(this.#buffers.input.length);
  }

  #wipe(): void {
    (this.#plan.encrypt ? this.#buffers.input : this.#buffers.output).fill(0);
  }
}
