// One regular file into another. The calling thread starts at once, and a pool's workers take over
// as soon as one of them is ready.

import type { FileHandle } from "node:fs/promises";
import type { Bytes } from "@merlon/core";
import { INTERNAL } from "@merlon/core/internal";
import { batchLength, type Format } from "../format.ts";
import type { Keying, SegmentPool } from "../segment_cipher.ts";
import { fileChanged, fileOperation, type FilePlace, fileSystem, identityOf } from "./host.ts";
import { type FilePlan, type Span, SpanConverter, type Transfer, transferAll } from "./span.ts";

/** On the calling thread, one batch is read and one written while a third is in the cipher. */
const LANES = 3;
/** Segments above this size go through one at a time on the calling thread, to bound the memory. */
const LARGE_SEGMENT = 16 << 20;
/** The most input that a worker is given at once, short of one larger segment. */
const SPAN_BYTES = 32 << 20;

/** How to stop a conversion, and hear of its progress. */
export interface FileControl {
  /** Stops the work, which rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Hears how many bytes of the input are done. If it throws, the work fails with that error. */
  readonly onProgress?: (done: number, total: number) => void;
}

/** The segments of one file, which the calling thread and a pool's workers take from in order. */
export class FileWork {
  /** What each thread needs. */
  readonly plan: FilePlan;
  /** The stream's derived key. */
  readonly key: Bytes;
  /** Resolves when all segments are written, and rejects at the first failure. */
  readonly outcome: Promise<void>;
  readonly #onProgress: FileControl["onProgress"];
  #settle!: { resolve(): void; reject(error: unknown): void };
  #taken = 0;
  #finished = 0;
  #workersJoined = false;

  /** Starts with no segment taken. */
  constructor(plan: FilePlan, key: Bytes, onProgress: FileControl["onProgress"]) {
    this.plan = plan;
    this.key = key;
    this.#onProgress = onProgress;
    this.outcome = new Promise((resolve, reject) => this.#settle = { resolve, reject });
  }

  /** Whether any segment is still to be taken. */
  get hasMore(): boolean {
    return this.#taken < this.plan.segments;
  }

  /** Whether a worker has taken a span, and the calling thread has stopped. */
  get workersJoined(): boolean {
    return this.#workersJoined;
  }

  /** About how much input a span has. */
  bytesIn({ first, end }: Span): number {
    return Math.round((end - first) / this.plan.segments * this.plan.inputSize);
  }

  /** The calling thread's next batch, unless workers have taken over. */
  takeHere(): Span | undefined {
    if (this.#workersJoined || !this.hasMore) return undefined;
    return this.#take(batchLength(this.plan.options.segmentSize!));
  }

  /** A worker's next span, which may be empty. Spans shrink so that all `lanes` end together. */
  takeForWorker(lanes: number): Span {
    const segmentSize = this.plan.options.segmentSize!;
    const share = Math.min(SPAN_BYTES / segmentSize, (this.plan.segments - this.#taken) / lanes);
    this.#workersJoined = true;
    return this.#take(Math.max(batchLength(segmentSize), Math.floor(share)));
  }

  /** Notes that a span is written. */
  finish({ first, end }: Span): void {
    const { segments, inputSize } = this.plan;
    if (first === end || this.#finished === Infinity) return;
    this.#finished += end - first;
    this.#onProgress?.(this.bytesIn({ first: 0, end: this.#finished }), inputSize);
    if (this.#finished === segments) this.#settle.resolve();
  }

  /** Ends the work with an error. No more is taken, and no more progress reported. */
  fail(error: unknown): void {
    this.#taken = this.plan.segments;
    this.#finished = Infinity;
    this.#settle.reject(error);
  }

  #take(count: number): Span {
    const first = this.#taken;
    this.#taken = Math.min(this.plan.segments, first + count);
    return { first, end: this.#taken };
  }
}

/** A `CipherPool`, whose workers can read and write segments themselves. */
interface FilePool extends SegmentPool {
  [INTERNAL]?(work: FileWork): Promise<void>;
}

async function runLane(work: FileWork, read: Transfer, write: Transfer): Promise<void> {
  const converter = new SpanConverter(work.plan, work.key, read, write);
  try {
    for (let span = work.takeHere(); span; span = work.takeHere()) {
      await converter.convert(span);
      work.finish(span);
    }
  } finally {
    converter.destroy();
  }
}

async function runWork(
  work: FileWork,
  read: Transfer,
  write: Transfer,
  pool: FilePool | undefined,
  signal: AbortSignal | undefined,
): Promise<void> {
  const abort = () => work.fail(signal!.reason);
  if (signal?.aborted) abort();
  signal?.addEventListener("abort", abort);
  const lanes = work.plan.options.segmentSize! > LARGE_SEGMENT ? 1 : LANES;
  const parts = [
    pool?.[INTERNAL]?.(work),
    ...Array.from({ length: lanes }, () => runLane(work, read, write)),
  ].map((part) => part?.catch((error) => work.fail(error)));
  try {
    await work.outcome;
  } finally {
    signal?.removeEventListener("abort", abort);
    await Promise.all(parts);
    work.key.fill(0);
  }
}

/** Converts `input` into `output`, which exists, and has the result reach the disk. */
export async function convertFile(
  format: Format,
  keying: Keying,
  input: FilePlace,
  output: FilePlace,
  { signal, onProgress }: FileControl,
): Promise<void> {
  const { encrypt, pool } = keying;
  const reading = <T>(operation: () => Promise<T>) => fileOperation("read", input.name, operation);
  const writing = <T>(operation: () => Promise<T>) =>
    fileOperation("write", output.name, operation);
  const handles: FileHandle[] = [];
  const open = async (path: string, flags: string) => {
    const handle = await fileSystem().promises.open(path, flags);
    handles.push(handle);
    return [handle, await handle.stat({ bigint: true })] as const;
  };
  try {
    const [source, before] = await reading(() => open(input.path, "r"));
    const [target, made] = await writing(() => open(output.path, "r+"));
    const read: Transfer = async (bytes, position) =>
      (await source.read(bytes, 0, bytes.length, position)).bytesRead;
    const write: Transfer = async (bytes, position) =>
      (await target.write(bytes, 0, bytes.length, position)).bytesWritten;

    const inputSize = Number(before.size) - input.start;
    const segments = format.segmentCount(encrypt ? format.ciphertextSize(inputSize) : inputSize);
    const header = encrypt ? format.newHeader() : new Uint8Array(format.headerSize);
    if (encrypt) await transferAll("write", output, write, header, 0);
    else await transferAll("read", input, read, header, 0);
    const plan = {
      encrypt,
      options: { derivedKeySize: format.derivedKeySize, segmentSize: format.segmentSize },
      header,
      segments,
      inputSize,
      input: { ...input, identity: identityOf(before) },
      output: { ...output, identity: identityOf(made) },
    };
    await runWork(new FileWork(plan, keying.keyFor(header), onProgress), read, write, pool, signal);

    // Some files, as those in /proc, hold more than their size says.
    const beyond = await reading(async () => await read(new Uint8Array(1), Number(before.size)));
    const after = await reading(() => source.stat({ bigint: true }));
    if (beyond > 0 || after.size !== before.size || after.mtimeMs !== before.mtimeMs) {
      throw fileChanged(input.name);
    }
    await writing(() => target.sync());
  } finally {
    keying.destroy();
    await writing(() => Promise.all(handles.map((handle) => handle.close())));
  }
}
