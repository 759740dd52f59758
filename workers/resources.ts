import { Admission } from "./admission.ts";
import { BufferCache } from "./buffer_cache.ts";
import { Dispatcher } from "./dispatcher.ts";
import type { PoolSettings } from "./options.ts";
import type { Cost } from "./scheduler/estimates.ts";
import { withoutResult } from "./scheduler/policy.ts";
import { Scheduler } from "./scheduler/scheduler.ts";

/** The most that the pool keeps in spare buffers: so much for each worker, and in all. */
const CACHED_BYTES = { each: 16 << 20, all: 64 << 20 };

/** An amount of work that is about to run, for the statistics and to learn from. */
export interface Sample {
  /** The cost to learn, if the time of this work tells it. */
  readonly cost?: Cost;
  readonly bytes: number;
  /** How many messages the bytes are in. The default is 1. */
  readonly items?: number;
  /** Whether the time on the calling thread includes making the results' arrays. */
  readonly allocates?: boolean;
}

/** What the jobs of one pool share. */
export class Resources {
  readonly admission: Admission;
  readonly buffers: BufferCache;
  readonly dispatcher: Dispatcher;
  readonly scheduler: Scheduler;
  /** See `PoolStats`. */
  readonly counts = {
    completedJobs: 0,
    failedJobs: 0,
    workerTasks: 0,
    workerBytes: 0,
    callerTasks: 0,
    callerBytes: 0,
    batchedCalls: 0,
  };
  #jobs = 0;
  #onIdle: (() => void) | undefined;

  constructor(settings: PoolSettings) {
    const { each, all } = CACHED_BYTES;
    this.admission = new Admission(settings);
    this.buffers = new BufferCache(Math.min(all, each * Math.max(1, settings.size)));
    this.dispatcher = new Dispatcher(settings, () => this.buffers.clear());
    this.scheduler = new Scheduler(settings, this.dispatcher);
  }

  /** How many jobs and batches have not settled. */
  get jobs(): number {
    return this.#jobs;
  }

  /** Counts a job in, and returns how many there are now. */
  enter(): number {
    return ++this.#jobs;
  }

  /** Counts a job out. */
  leave(): void {
    if (--this.#jobs === 0) this.#onIdle?.();
  }

  /** Runs `action` on this thread now, against its slice, and learns from it unless it fails. */
  runHere<T>({ cost, bytes, items, allocates }: Sample, action: () => T): T {
    const start = performance.now();
    let learner: Cost | undefined;
    try {
      const result = action();
      learner = cost;
      return result;
    } finally {
      const time = this.scheduler.caller.charge(start, cost?.time(bytes, items) ?? 0);
      learner?.record(allocates ? withoutResult(time, bytes) : time, bytes, items);
      this.counts.callerTasks++;
      this.counts.callerBytes += bytes;
    }
  }

  /** Waits for all jobs to settle, and then ends the workers. Call it once. */
  async close(): Promise<void> {
    if (this.#jobs > 0) await new Promise<void>((resolve) => this.#onIdle = resolve);
    await this.scheduler.caller.drained();
    this.dispatcher.close();
    this.buffers.clear();
  }
}
