import { IllegalStateException } from "@merlon/core";
import { copyOf } from "@merlon/core/internal";
import type { Admission } from "../admission.ts";
import type { Claim, Crew, Member } from "../crew.ts";
import { WorkerException } from "../errors.ts";
import { nextTurn } from "../host.ts";
import { CHUNK_BYTES, type Shelf, SHELVED_FROM } from "../shelf.ts";
import type { Cargo, Reply, Request, TaskName } from "../tasks/mod.ts";
import type { JobOptions } from "../types.ts";
import { unpackError } from "../wire/errors.ts";
import { threadSettings } from "../wire/providers.ts";

/** Below this many bytes, handing a job to a worker costs the calling thread more than doing it. */
export const INLINE_BYTES: number = 32 << 10;
/** Input of up to this many bytes is copied at the call. Copying more would stall the caller. */
export const COPIED_BYTES: number = 4 << 20;
/** The most input in one task on the calling thread, and the least that a job is cut into. */
export const SMALL_CHUNK_BYTES: number = 64 << 10;

/** What the jobs of one pool share. */
export interface Facilities {
  readonly admission: Admission;
  readonly crew: Crew;
  readonly shelf: Shelf;
  readonly hasWorkers: boolean;
  workerTasks: number;
}

/** Refuses input that shrank or was detached while its job still had to read it. */
export function checkIntact(input: Uint8Array, length: number): void {
  if (input.length === length) return;
  throw new IllegalStateException(
    "Cannot read input that was detached or resized during its job: leave it alone until the job settles",
  );
}

/** One call to the pool: its place in the queue, its tasks, its progress and its cleaning up. */
export class Job {
  readonly #facilities: Facilities;
  readonly #settings = threadSettings();
  readonly #onProgress: JobOptions["onProgress"];
  readonly #cleanups = new Set<() => void>();
  #reported = -1;
  #ended = false;

  constructor(facilities: Facilities, onProgress: JobOptions["onProgress"]) {
    this.#facilities = facilities;
    this.#onProgress = onProgress;
  }

  /** The pool's buffers. */
  get shelf(): Shelf {
    return this.#facilities.shelf;
  }

  /** The most input in one task. */
  get maxChunk(): number {
    return this.#facilities.hasWorkers ? CHUNK_BYTES : SMALL_CHUNK_BYTES;
  }

  /**
   * A size of chunk that shares `total` bytes among all workers. It shrinks as fewer are `left`, so
   * that no worker is still at a large chunk when the others have finished.
   */
  chunkFor(total: number, left: number = total): number {
    const { capacity } = this.#facilities.crew;
    const share = Math.min(total / capacity, Math.max(SHELVED_FROM, left / capacity));
    return Math.min(this.maxChunk, Math.max(SMALL_CHUNK_BYTES, Math.ceil(share)));
  }

  /** Takes a place in the queue, or throws at once. The promise resolves when the job may run. */
  admit(bytes: number): Promise<void> {
    let start: () => void;
    const { admission } = this.#facilities, started = new Promise<void>((r) => start = r);
    const ticket = admission.enter(bytes, start!);
    this.defer(() => admission.leave(ticket));
    return started;
  }

  /** Runs `cleanup` when the job settles, however it does. */
  defer(cleanup: () => void): void {
    this.#cleanups.add(cleanup);
  }

  /** A zeroed buffer that is the job's until it settles. */
  borrow(length: number): Uint8Array {
    const buffer = this.shelf.take(length);
    this.defer(() => this.shelf.put(buffer, length));
    return buffer.subarray(0, length);
  }

  /** A copy of `data` for the length of the job or, if that would take too long, `data` itself. */
  hold(data: Uint8Array): Uint8Array {
    if (data.length > COPIED_BYTES) return data;
    const copy = this.borrow(data.length);
    copy.set(data);
    return copy;
  }

  /** Lets the event loop turn, and throws if the job settled meanwhile. */
  async pause(): Promise<void> {
    await nextTurn();
    this.#checkLive();
  }

  /** Tells the caller how far the job is. Work that is done again after a crash is not news. */
  progress(done: number, total: number): void {
    if (this.#ended || done <= this.#reported) return;
    this.#reported = done;
    this.#onProgress?.(done, total);
  }

  /** Performs a task. `prepare` runs when a worker is free, so that waiting takes no memory. */
  async task<Name extends TaskName>(
    name: Name,
    prepare: () => Request<Name>,
    claim: Claim = {},
  ): Promise<Reply<Name>> {
    const { crew, hasWorkers } = this.#facilities, member = await this.#acquire(claim);
    const interrupt = () => crew.interrupt(member, claim);
    try {
      this.#checkLive();
      const request = prepare() as Cargo, { key } = request;
      const own = key ? { ...request, key: { ...key, bytes: copyOf(key.bytes) } } : request;
      if (claim.long) this.defer(interrupt);
      const outcome = await member.station.send(name, own, this.#settings, !!claim.long);
      if (hasWorkers) this.#facilities.workerTasks++;
      if ("error" in outcome) throw unpackError(outcome.error);
      return outcome.reply as Reply<Name>;
    } finally {
      this.#cleanups.delete(interrupt);
      crew.release(member, claim);
    }
  }

  /** Runs `action` with a worker to stay with, and has that forget the session if `action` fails. */
  async session<T>(session: number, action: (claim: Claim) => Promise<T>): Promise<T> {
    const { crew } = this.#facilities, stay = { session: true }, on = await this.#acquire(stay);
    try {
      return await action({ on });
    } catch (error) {
      on.station.send("drop", { session } as Cargo, this.#settings, false).catch(() => {});
      throw error;
    } finally {
      crew.release(on, stay);
    }
  }

  /** Runs `action`, and once more if it lost its worker. */
  async retried<T>(action: () => Promise<T>): Promise<T> {
    try {
      return await action();
    } catch (error) {
      if (this.#ended || !(error instanceof WorkerException)) throw error;
      return await action();
    }
  }

  /**
   * Starts `step` for each index below `count`, in order and at most `width` at a time. After a
   * failure it starts no more, waits for those under way, and throws the lowest index's error.
   */
  async each(
    count: number,
    step: (index: number) => Promise<void>,
    width: number = this.#facilities.crew.capacity,
  ): Promise<void> {
    let next = 0, failure: { index: number; error: unknown } | undefined;
    const lane = async (): Promise<void> => {
      while (next < count && !failure) {
        const index = next++;
        await step(index).catch((error) => {
          if (!failure || index < failure.index) failure = { index, error };
        });
      }
    };
    await Promise.all(Array.from({ length: Math.min(width, count) }, lane));
    if (failure) throw failure.error;
  }

  /** Marks the job as settled, and cleans up. */
  end(): void {
    this.#ended = true;
    for (const cleanup of this.#cleanups) cleanup();
    this.#cleanups.clear();
  }

  #acquire(claim: Claim): Promise<Member> {
    this.#checkLive();
    return this.#facilities.crew.acquire(claim);
  }

  /** Throws once the job has settled: its key is wiped, and its input is the caller's again. */
  #checkLive(): void {
    if (this.#ended) throw new IllegalStateException("The job has already settled");
  }
}
