import { type Bytes, ShortBufferException } from "@merlon/core";
import { isBytes, outputRange, range } from "@merlon/core/internal";
import { SecretKeySpec } from "@merlon/providers";
import type { ReusedCipher } from "../ciphers.ts";
import { Job } from "../jobs/job.ts";
import type { Resources } from "../resources.ts";
import type { Cost } from "../scheduler/estimates.ts";
import { BATCH, type Work } from "../scheduler/policy.ts";
import { watchSignal } from "../signals.ts";
import { type CallKind, runCalls } from "../tasks/calls.ts";
import type { PacketOutput } from "../tasks/packets.ts";
import type { CipherJob, JobOptions } from "../types.ts";
import { CallWriter } from "../wire/calls.ts";
import { unpackError } from "../wire/errors.ts";
import type { PackedSpec } from "../wire/specs.ts";

/** The most calls in one batch, which bounds the time that handing out their results takes. */
const MAX_CALLS = 512;
/** A full batch counts as this much of a task. A caller in a long loop hears no replies, and workers must not run dry. */
const FULL_BATCH_WEIGHT = 0.25;

/** One checked call of `encrypt` or `decrypt`. */
export interface Call extends JobOptions {
  readonly key: CipherJob["key"];
  readonly params: PackedSpec;
  readonly aad: Uint8Array | undefined;
  readonly data: Uint8Array;
  readonly output: Uint8Array | undefined;
}

/** What calls of one kind share. */
export interface Route {
  readonly kind: CallKind;
  readonly cost: Cost;
  /** For those that run on this thread. */
  readonly cipher: ReusedCipher;
}

/** A call that waits for its batch. */
interface Entry {
  readonly start: number;
  readonly length: number;
  readonly output: Uint8Array | undefined;
  readonly onProgress: JobOptions["onProgress"];
  readonly resolve: (result: Uint8Array) => void;
  readonly reject: (error: unknown) => void;
  unwatch: (() => void) | undefined;
  settled: boolean;
}

/** The work of `items` calls in batches: each is copied twice on its way in, and once on its way out. */
export function workOfCalls(
  time: number,
  bytes: number,
  items: number,
  tasks: number,
  crowded: boolean,
): Work {
  const copiedBytes = 3 * bytes;
  return { time, resultBytes: bytes, copiedBytes, tasks, items, ways: 1, unbroken: 0, crowded };
}

/** Calls of one kind that run as one task. It takes more of them until a thread starts on it. */
export class CallBatch {
  /** What its calls should take. */
  time = 0;
  readonly #resources: Resources;
  readonly #route: Route;
  readonly #job: Job;
  readonly #writer: CallWriter;
  readonly #entries: Entry[] = [];
  readonly #sample: { cost: Cost; bytes: number; items: number };
  #lastKey: unknown;
  #state: "new" | "queued" | "closed" = "new";

  /** Takes a place in the queue, which must have room, and a buffer of `capacity` bytes. */
  constructor(resources: Resources, route: Route, capacity: number) {
    this.#resources = resources;
    this.#route = route;
    this.#sample = { cost: route.cost, bytes: 0, items: 0 };
    const job = this.#job = new Job(resources);
    job.admit(capacity);
    const writer = this.#writer = new CallWriter(job.buffers.take(capacity));
    job.defer(() => job.buffers.put(writer.buffer, writer.length));
  }

  /** Whether it can take another call that needs `size` bytes of the buffer. */
  takes(size: number): boolean {
    const { buffer, length } = this.#writer;
    return this.#state !== "closed" && this.#entries.length < MAX_CALLS &&
      length + size <= buffer.length;
  }

  /** Copies a call that should take `time`. Without `keyBytes`, it has the key of the one before. */
  add(call: Call, time: number, keyBytes: Uint8Array | undefined): Promise<Uint8Array> {
    const { key, data, output, signal, onProgress } = call;
    const writer = this.#writer;
    writer.key(keyBytes && { algorithm: key.getAlgorithm(), bytes: keyBytes });
    writer.spec(call.params);
    writer.bytes(call.aad);
    const start = writer.data(data);
    // Another class's bytes could change.
    this.#lastKey = key.constructor === SecretKeySpec ? key : undefined;
    this.time += time;
    this.#sample.bytes += data.length;
    this.#sample.items++;
    return new Promise((resolve, reject) => {
      const { length } = data;
      const entry: Entry = {
        start,
        length,
        output,
        onProgress,
        resolve,
        reject,
        unwatch: undefined,
        settled: false,
      };
      this.#entries.push(entry);
      entry.unwatch = signal && watchSignal(signal, () => this.#fail(entry, signal.reason));
    });
  }

  /** Whether the latest call had this key, so that the next need not bring it. */
  hasKey(key: unknown): boolean {
    return key === this.#lastKey;
  }

  /**
   * Queues the batch where it pays, unless that is done. `backlog` is the time of the calls that came
   * with it. `onWorkers` hears 1 if workers get it, and then -1 just before its calls settle.
   */
  send(
    full: boolean,
    crowded: boolean,
    backlog: number,
    onWorkers: (change: 1 | -1) => void,
  ): void {
    if (this.#state !== "new") return;
    this.#state = "queued";
    const { bytes, items } = this.#sample;
    // The first full batches are short, and stand for the longer ones that follow.
    const work = workOfCalls(
      this.time,
      bytes,
      items,
      full ? this.time / BATCH : 1,
      full || crowded,
    );
    const offloads = this.#resources.scheduler.offloads(work, backlog);
    (offloads ? this.#onWorker(full, onWorkers) : this.#here()).catch((error) => {
      this.#state = "closed";
      for (const entry of this.#entries) this.#fail(entry, error);
      this.#job.end();
    });
  }

  #here(): Promise<void> {
    const job = this.#job;
    return job.inSlice(() => {
      this.#state = "closed";
      const outputs = job.here(this.#sample, () => runCalls(this.#writer, this.#route.cipher));
      const start = performance.now();
      this.#handOut(this.#writer.buffer, outputs);
      job.end();
      job.charge(start);
    });
  }

  /** The worker gets a copy, so that the input is intact if it is lost. */
  async #onWorker(full: boolean, onWorkers: (change: 1 | -1) => void): Promise<void> {
    const job = this.#job;
    const writer = this.#writer;
    const prepare = () => {
      this.#state = "closed";
      const { buffer } = job.load(range(writer.buffer, 0, writer.length));
      return { ...this.#route.kind, buffer, fields: writer.fields };
    };
    const claim = { weight: full ? FULL_BATCH_WEIGHT : 1 };
    onWorkers(1);
    const { buffer, outputs } = await job.task("calls", prepare, this.#sample, claim).finally(() =>
      onWorkers(-1)
    );
    this.#resources.counts.batchedCalls += outputs.length;
    this.#handOut(buffer, outputs);
    job.buffers.put(buffer, writer.length);
    job.end();
  }

  #handOut(buffer: Bytes, outputs: readonly PacketOutput[]): void {
    this.#entries.forEach((entry, i) => {
      const output = outputs[i];
      if (entry.settled) return;
      if (typeof output !== "number" && !isBytes(output)) {
        return this.#fail(entry, unpackError(output));
      }
      try {
        const { start, length } = entry;
        let result: Uint8Array;
        if (entry.output) {
          const bytes = isBytes(output) ? output : range(buffer, start, start + output);
          result = outputRange(entry.output, 0, bytes.length, ShortBufferException);
          result.set(bytes);
        } else {
          // A view would let the holder of one result read, or detach, all of its neighbours.
          result = isBytes(output) ? output : buffer.slice(start, start + output);
        }
        entry.onProgress?.(length, length);
        if (this.#settle(entry, "completedJobs")) entry.resolve(result);
      } catch (error) {
        this.#fail(entry, error);
      }
    });
  }

  #fail(entry: Entry, error: unknown): void {
    if (this.#settle(entry, "failedJobs")) entry.reject(error);
  }

  /** Returns whether the call was still open. */
  #settle(entry: Entry, count: "completedJobs" | "failedJobs"): boolean {
    if (entry.settled) return false;
    entry.unwatch?.();
    this.#resources.counts[count]++;
    return entry.settled = true;
  }
}
