// Decryption of a byte range, from the header and the segments that hold the range.

import { type ByteArray, type Bytes, IllegalArgumentException } from "@merlon/core";
import { checkBytes, checkInteger, copyOf, describeType, isByteArray } from "@merlon/core/internal";
import { badStream, batchLength, type Format, nonceOf } from "./format.ts";
import type { Keying, SegmentCipher } from "./segment_cipher.ts";

/** A ciphertext that can be read anywhere, such as a file or an object in a store. */
export interface RandomAccessSource<Input extends ByteArray = Uint8Array> {
  /** The size of the whole ciphertext in bytes. */
  readonly size: number;
  /** Gives all `length` bytes at `offset`, in an array that it does not use again. */
  read(offset: number, length: number): Input | Promise<Input>;
}

/** Checks a source, or makes one of bytes or a `Blob`. */
export function sourceOf(
  source: RandomAccessSource<ByteArray> | Blob | ByteArray,
): RandomAccessSource<ByteArray> {
  if (isByteArray(source)) {
    return { size: source.length, read: (at, length) => source.subarray(at, at + length) };
  }
  if (source instanceof Blob) {
    return {
      size: source.size,
      read: async (at, length) => new Uint8Array(await source.slice(at, at + length).arrayBuffer()),
    };
  }
  if (typeof source?.read !== "function") {
    throw new IllegalArgumentException(
      `Cannot read a range of ${
        describeType(source)
      }: pass a Uint8Array, a Blob or { size, read(offset, length) }`,
    );
  }
  const size = checkInteger(source.size, "the size of the source");
  return { size, read: (at, length) => source.read(at, length) };
}

/** Gives the plaintext from `start` to `end`, a batch of segments for each `pull`. */
export class RangeReader {
  readonly #format: Format;
  readonly #keying: Keying;
  readonly #source: RandomAccessSource<ByteArray>;
  readonly #start: number;
  readonly #end: number;
  #cipher: SegmentCipher | undefined;
  #outputs: AsyncGenerator<Bytes> | undefined;
  #cancelled = false;

  constructor(
    format: Format,
    keying: Keying,
    source: RandomAccessSource<ByteArray>,
    start: number,
    end: number,
  ) {
    this.#format = format;
    this.#keying = keying;
    this.#source = source;
    this.#start = start;
    this.#end = end;
  }

  async pull(controller: ReadableStreamDefaultController<Bytes>): Promise<void> {
    const { done, value } = await (this.#outputs ??= this.#decrypt()).next();
    if (done) controller.close();
    else controller.enqueue(value);
  }

  /** Wipes the keys. */
  cancel(): void {
    this.#cancelled = true;
    this.#keying.destroy();
    this.#cipher?.destroy();
  }

  async *#decrypt(): AsyncGenerator<Bytes> {
    try {
      const format = this.#format;
      const lastOfAll = format.segmentCount(this.#source.size) - 1;
      // A range past the end still opens the last segment: only that proves where the end is.
      const segmentAt = (position: number) => Math.min(lastOfAll, format.segmentAt(position));
      const first = segmentAt(this.#start);
      const last = Math.max(first, segmentAt(this.#end - 1));
      const header = copyOf(await this.#read(0, format.headerSize));
      const cipher = this.#cipher = this.#keying.cipherFor(header);
      const underWay: Promise<Bytes[]>[] = [];
      const step = batchLength(format.segmentSize);

      for (let next = first, index = first; index <= last;) {
        for (; next <= last && underWay.length < cipher.depth; next += step) {
          const base = format.ciphertextStart(next);
          const count = Math.min(step, last + 1 - next);
          const bytes = await this.#read(base, format.ciphertextStart(next + count));
          const offset = (i: number) => format.ciphertextStart(next + i) - base;
          const opened = cipher.process(Array.from({ length: count }, (_, i) => ({
            nonce: nonceOf(header, next + i, next + i === lastOfAll),
            data: bytes.subarray(offset(i), offset(i + 1)),
          })));
          opened.catch(() => {}); // A failure takes its turn, after the batches before it.
          underWay.push(opened);
        }
        for (const plaintext of await underWay.shift()!) {
          const wanted = this.#trim(plaintext, format.plaintextStart(index++));
          if (wanted.length > 0) yield wanted;
        }
      }
    } finally {
      this.cancel();
    }
  }

  async #read(from: number, to: number): Promise<Uint8Array> {
    const length = Math.min(to, this.#source.size) - from;
    const bytes = checkBytes(await this.#source.read(from, length), "what the source read");
    if (this.#cancelled || bytes.length !== length) throw badStream();
    return bytes;
  }

  /** The part of a segment within the range. A view would expose the rest through its buffer. */
  #trim(plaintext: Bytes, position: number): Bytes {
    const from = Math.max(0, this.#start - position);
    const to = this.#end - position;
    if (from === 0 && to >= plaintext.length) return plaintext;
    const part = plaintext.slice(from, to);
    plaintext.fill(0);
    return part;
  }
}
