import { type Bytes, IllegalStateException } from "@merlon/core";
import { copyOf, range } from "@merlon/core/internal";
import type { BufferCache } from "../buffer_cache.ts";
import type { Claim } from "../dispatcher.ts";
import { WorkerException } from "../errors.ts";
import type { Resources, Sample } from "../resources.ts";
import type { Cost, Guess } from "../scheduler/estimates.ts";
import { COPIED_BYTES, PROBE_BYTES, runsAtOnce, type Work } from "../scheduler/policy.ts";
import type { Chunk } from "../tasks/messages.ts";
import type { MovedParts, Reply, Request, TaskName } from "../tasks/mod.ts";
import type { JobOptions } from "../types.ts";
import { unpackError } from "../wire/errors.ts";
import type { ThreadSettings } from "../wire/settings.ts";

/** Refuses a caller's array that shrank or was detached while its job still needed it. */
export function checkIntact(bytes: Uint8Array, length: number): void {
  if (bytes.length === length) return;
  throw new IllegalStateException(
    "Cannot use an array that was detached or resized during its job: leave it alone until the job settles",
  );
}

/** One call to the pool, or one batch of calls: its place in the queue, its tasks and its cleaning up. */
export class Job {
  /** Whether other work is under way, or about to be. */
  readonly crowded: boolean;
  readonly #resources: Resources;
  readonly #settings: ThreadSettings;
  readonly #onProgress: JobOptions["onProgress"];
  readonly #cleanups = new Set<() => void>();
  /** The tasks under way that write into the caller's memory. */
  readonly #writers = new Set<Promise<unknown>>();
  #reported = -1;
  #ended = false;

  constructor(resources: Resources, onProgress?: JobOptions["onProgress"], moreFollows = false) {
    this.crowded = resources.enter() > 1 || moreFollows;
    this.#resources = resources;
    this.#settings = resources.scheduler.settings();
    this.#onProgress = onProgress;
    this.defer(() => resources.leave());
  }

  /** The pool's buffers. */
  get buffers(): BufferCache {
    return this.#resources.buffers;
  }

  /** How many tasks the workers can have under way at once. */
  get lanes(): number {
    return this.#resources.dispatcher.capacity;
  }

  /** Whether the pool may start workers. */
  get hasWorkers(): boolean {
    return this.#resources.scheduler.machine.workers > 0;
  }

  /** Whether the queue would take another job at once. */
  get hasRoom(): boolean {
    return this.#resources.admission.hasRoom;
  }

  /** The cost of the work that `name` stands for. */
  costOf(name: string, guess: Guess): Cost {
    return this.#resources.scheduler.costOf(name, guess);
  }

  /** Whether a message of this size can be placed without first timing a piece of it. */
  canPlace(cost: Cost, bytes: number): boolean {
    return bytes <= PROBE_BYTES || cost.isKnown(bytes) || this.#resources.scheduler.alwaysOffloads;
  }

  /** Whether workers get this work. */
  offloads(work: Omit<Work, "crowded">): boolean {
    return this.#resources.scheduler.offloads({ ...work, crowded: this.crowded });
  }

  /** Whether work for the calling thread should run within the call. */
  runsAtOnce(time: number, bytes: number): boolean {
    return runsAtOnce(time, bytes, this.#resources.scheduler.caller.isSpent);
  }

  /** Takes a place in the queue, or throws at once. The promise resolves when the job may run. */
  admit(bytes: number): Promise<void> {
    const { admission } = this.#resources;
    let start: () => void;
    const started = new Promise<void>((resolve) => start = resolve);
    const ticket = admission.enter(bytes, start!);
    this.defer(() => admission.leave(ticket));
    return started;
  }

  /** Runs `cleanup` when the job settles, however it does. */
  defer(cleanup: () => void): void {
    this.#cleanups.add(cleanup);
  }

  /** A zeroed buffer that is the job's until it settles. */
  borrow(length: number): Bytes {
    const buffer = this.buffers.take(length);
    this.defer(() => this.buffers.put(buffer, length));
    return range(buffer, 0, length);
  }

  /** A copy of `data` for the length of the job or, if that would take too long, `data` itself. */
  hold(data: Uint8Array): Uint8Array {
    if (data.length > COPIED_BYTES) return data;
    const copy = this.borrow(data.length);
    copy.set(data);
    return copy;
  }

  /** Copies `bytes` into a buffer that can travel. Give that back to {@linkcode buffers}. */
  load(bytes: Uint8Array): Chunk {
    const { length } = bytes;
    const buffer = this.buffers.take(length);
    const start = performance.now();
    buffer.set(bytes);
    const time = performance.now() - start;
    if (length >= PROBE_BYTES) this.#resources.scheduler.record("copy", time / length);
    return { buffer, length };
  }

  /** Tells the caller how far the job is. Work that is done again after a crash is not news. */
  progress(done: number, total: number): void {
    if (this.#ended || done <= this.#reported) return;
    this.#reported = done;
    this.#onProgress?.(done, total);
  }

  /** Runs `action` on this thread now, and counts it. */
  here<T>(sample: Sample, action: () => T): T {
    return this.#resources.runHere(sample, action);
  }

  /** Runs `action` when this thread has a slice for it. */
  inSlice<T>(action: () => T): Promise<T> {
    return this.#resources.scheduler.caller.run(() => {
      this.checkLive();
      return action();
    });
  }

  /** Counts the time since `start`, which was no algorithm's, against this thread's slice. */
  charge(start: number): void {
    this.#resources.scheduler.caller.charge(start, 0);
  }

  /**
   * Performs a task, and once more if it loses its worker. `prepare` runs when a worker is free, so
   * that waiting takes no memory, and that may be before this returns.
   */
  task<Name extends TaskName>(
    name: Name,
    prepare: () => Request<Name>,
    sample?: Sample,
    claim: Claim = {},
  ): Promise<Reply<Name>> {
    const attempt = () => this.#attempt(name, prepare, sample, claim);
    // A session is lost with its worker, so it is done again as a whole.
    return claim.on ? attempt() : this.#retried(attempt);
  }

  /** Runs `action` with a worker to stay with, which forgets the session if `action` fails. */
  session<T>(session: number, action: (claim: Claim) => Promise<T>): Promise<T> {
    return this.#retried(() =>
      this.#resources.dispatcher.run({ session: true }, async (on) => {
        try {
          return await action({ on });
        } catch (error) {
          const request = { session } as MovedParts;
          on.connection.send("drop", request, this.#settings, false).catch(() => {});
          throw error;
        }
      })
    );
  }

  /**
   * Runs the steps that `next` gives, at most `width` at a time. After a failure it starts no more,
   * waits for those under way, and throws the error of the earliest step.
   */
  async inLanes(next: () => Promise<void> | undefined, width: number = this.lanes): Promise<void> {
    let count = 0;
    let failure: { index: number; error: unknown } | undefined;
    const lane = async (): Promise<void> => {
      for (let step; !failure && (step = next());) {
        const index = count++;
        await step.catch((error) => {
          if (!failure || index < failure.index) failure = { index, error };
        });
      }
    };
    await Promise.all(Array.from({ length: width }, lane));
    if (failure) throw failure.error;
  }

  /** Throws once the job has settled: its key is wiped, and its arrays are the caller's again. */
  checkLive(): void {
    if (this.#ended) throw new IllegalStateException("The job has already settled");
  }

  /** Marks the job as settled, and cleans up. If workers still write for it, tells when they stop. */
  end(): Promise<unknown> | undefined {
    this.#ended = true;
    for (const cleanup of this.#cleanups) cleanup();
    this.#cleanups.clear();
    return this.#writers.size > 0 ? Promise.allSettled(this.#writers) : undefined;
  }

  async #attempt<Name extends TaskName>(
    name: Name,
    prepare: () => Request<Name>,
    sample: Sample | undefined,
    claim: Claim,
  ): Promise<Reply<Name>> {
    const { dispatcher, scheduler, counts } = this.#resources;
    this.checkLive();
    const outcome = await dispatcher.run(claim, async (slot) => {
      this.checkLive();
      const request = prepare() as MovedParts;
      const { key } = request;
      const own = key ? { ...request, key: { ...key, bytes: copyOf(key.bytes) } } : request;
      const interrupt = () => dispatcher.interrupt(slot, claim);
      const sent = slot.connection.send(name, own, this.#settings, !!claim.long);
      if (claim.long) this.defer(interrupt);
      if (request.target) this.#writers.add(sent);
      try {
        return await sent;
      } finally {
        this.#cleanups.delete(interrupt);
        this.#writers.delete(sent);
      }
    });
    counts.workerTasks++;
    if (outcome.travel !== undefined) scheduler.record("dispatch", outcome.travel);
    if ("error" in outcome) throw unpackError(outcome.error);
    counts.workerBytes += sample?.bytes ?? 0;
    sample?.cost?.record(outcome.time, sample.bytes, sample.items, true);
    return outcome.reply as Reply<Name>;
  }

  async #retried<T>(action: () => Promise<T>): Promise<T> {
    try {
      return await action();
    } catch (error) {
      if (this.#ended || !(error instanceof WorkerException)) throw error;
      return await action();
    }
  }
}
