import type { Bytes } from "@merlon/core";
import { batchLength } from "../format.ts";
import type { FilePlan, Span } from "./span.ts";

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
