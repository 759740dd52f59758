import type { ByteArray } from "@merlon/core";
import { checkBytes, copyInto, copyOf, range } from "@merlon/core/internal";
import type { Controller, SecretTransformer } from "@merlon/streams/internal";
import { badStream, batchLength, type Format, nonceOf, TAG_SIZE } from "./format.ts";
import type { Keying, Segment, SegmentCipher } from "./segment_cipher.ts";

/**
 * Cuts a stream into segments, keeps a few batches of them under way, and passes their output on
 * in order. A full segment waits for one more byte, which shows that it is not the last.
 */
export class SegmentTransformer implements SecretTransformer<ByteArray> {
  readonly #format: Format;
  readonly #encrypt: boolean;
  readonly #keying: Keying;
  readonly #header: Uint8Array;
  #headerLength = 0;
  #cipher: SegmentCipher | undefined;
  /** The segment being filled: its index, its buffer and how much of that is in use. */
  #index = 0;
  #buffer: Uint8Array | undefined;
  #length = 0;
  #batch: Segment[] = [];
  /** Buffers to fill again, since fresh memory costs more than AES-GCM does. */
  readonly #spare: Uint8Array[] = [];
  /** One promise for each recent batch, which settles once its output was passed on. */
  readonly #underWay: Promise<void>[] = [];
  #cancelled = false;

  constructor(format: Format, keying: Keying) {
    const { encrypt } = keying;
    this.#format = format;
    this.#encrypt = encrypt;
    this.#keying = keying;
    this.#header = encrypt ? format.newHeader() : new Uint8Array(format.headerSize);
  }

  start(controller: Controller): void {
    if (!this.#encrypt) return;
    this.#cipher = this.#keying.cipherFor(this.#header);
    controller.enqueue(copyOf(this.#header));
  }

  async transform(given: ByteArray, controller: Controller): Promise<void> {
    try {
      const chunk = checkBytes(given, "a chunk of the stream");
      const { length } = chunk;
      const fullBatch = batchLength(this.#format.segmentSize);
      for (let at = this.#cipher ? 0 : this.#readHeader(chunk); at < length;) {
        if (this.#length === this.#capacity) this.#cut(false);
        if (this.#batch.length === fullBatch) await this.#send(controller);
        if (this.#cancelled) return;
        const count = Math.min(length - at, this.#capacity - this.#length);
        copyInto(chunk, at, this.#open(), this.#length, count);
        this.#length += count;
        at += count;
      }
      if (this.#batch.length > 0) await this.#send(controller);
    } catch (error) {
      this.cancel();
      throw error;
    }
  }

  async flush(controller: Controller): Promise<void> {
    try {
      if (!this.#cipher) throw badStream();
      this.#cut(true);
      await this.#send(controller);
      await this.#underWay.at(-1);
    } finally {
      this.cancel();
    }
  }

  /** Wipes the keys and the segment being filled. Those under way are wiped as they settle. */
  cancel(): void {
    this.#cancelled = true;
    this.#keying.destroy();
    this.#cipher?.destroy();
    this.#buffer?.fill(0, 0, this.#length);
    for (const { data } of this.#batch) data.fill(0);
  }

  /** How many bytes of input make the present segment. */
  get #capacity(): number {
    const { segmentSize, headerSize } = this.#format;
    return segmentSize - (this.#index === 0 ? headerSize : 0) - (this.#encrypt ? TAG_SIZE : 0);
  }

  /** Takes what is missing of the header from the start of `chunk`, and returns how much that was. */
  #readHeader(chunk: Uint8Array): number {
    const header = this.#header;
    const count = Math.min(chunk.length, header.length - this.#headerLength);
    copyInto(chunk, 0, header, this.#headerLength, count);
    this.#headerLength += count;
    if (this.#headerLength === header.length) this.#cipher = this.#keying.cipherFor(header);
    return count;
  }

  #open(): Uint8Array {
    return this.#buffer ??= this.#spare.pop() ?? new Uint8Array(this.#format.segmentSize);
  }

  #cut(last: boolean): void {
    const nonce = nonceOf(this.#header, this.#index++, last);
    this.#batch.push({ nonce, data: range(this.#open(), 0, this.#length) });
    this.#buffer = undefined;
    this.#length = 0;
  }

  /** Starts the batch, and waits until there is room for another. */
  async #send(controller: Controller): Promise<void> {
    const cipher = this.#cipher!;
    const batch = this.#batch;
    this.#batch = [];
    const processed = cipher.process(batch).finally(() => {
      for (const { data } of batch) this.#spare.push(new Uint8Array(data.fill(0).buffer));
    });
    processed.catch(() => {}); // A failure takes its turn, after the batches before it.
    const passedOn = Promise.resolve(this.#underWay.at(-1)).then(async () => {
      for (const output of await processed) if (output.length > 0) controller.enqueue(output);
    });
    // The reader must hear of a failure even if no more input comes.
    passedOn.catch((error) => {
      controller.error(error);
      this.cancel();
    });
    this.#underWay.push(passedOn);
    while (this.#underWay.length >= cipher.depth) await this.#underWay.shift();
  }
}
