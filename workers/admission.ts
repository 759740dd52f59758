import { RejectedExecutionException } from "./errors.ts";
import type { PoolSettings, PoolStats } from "./options.ts";
import { COPIED_BYTES } from "./scheduler/policy.ts";

/** The least that a job counts, so that the number of jobs is bounded too. */
const LEAST_BYTES = 64 << 10;

/** A job's place, among the running or the waiting. */
export interface Ticket {
  readonly bytes: number;
  start(): void;
}

/**
 * Bounds the bytes in running and in waiting jobs. The largest running job does not count, so that
 * a job of any size can run, and does not keep smaller ones out while it does.
 */
export class Admission {
  readonly #settings: PoolSettings;
  readonly #running = new Set<Ticket>();
  readonly #waiting = new Set<Ticket>();
  #runningBytes = 0;
  #waitingBytes = 0;
  #largest = 0;

  constructor(settings: PoolSettings) {
    this.#settings = settings;
  }

  /** The jobs and their bytes. */
  stats(): Pick<PoolStats, `${"running" | "waiting"}${"Jobs" | "Bytes"}`> {
    return {
      runningJobs: this.#running.size,
      runningBytes: this.#runningBytes,
      waitingJobs: this.#waiting.size,
      waitingBytes: this.#waitingBytes,
    };
  }

  /** Whether a job of up to 4 MiB would start now, and pass none that waits. */
  get hasRoom(): boolean {
    return this.#waiting.size === 0 && this.#fits(COPIED_BYTES);
  }

  /** Calls `start` now or when there is room, or refuses the job. */
  enter(bytes: number, start: () => void): Ticket {
    const ticket = { bytes: Math.max(bytes, LEAST_BYTES), start };
    if (this.#tryToStart(ticket)) return ticket;
    const limit = this.#settings.maxWaitingBytes;
    if (this.#waitingBytes + ticket.bytes > limit) {
      throw new RejectedExecutionException(
        `Cannot queue a job of ${bytes} bytes behind ${this.#waitingBytes}: the limit is ${limit}. Await earlier jobs first, or raise maxWaitingBytes`,
      );
    }
    this.#waiting.add(ticket);
    this.#waitingBytes += ticket.bytes;
    return ticket;
  }

  /** Gives a place up, and starts the waiting jobs that now fit, oldest first. */
  leave(ticket: Ticket): void {
    if (!this.#running.delete(ticket)) return this.#stopWaiting(ticket);
    this.#runningBytes -= ticket.bytes;
    if (ticket.bytes === this.#largest) {
      this.#largest = 0;
      for (const { bytes } of this.#running) {
        this.#largest = Math.max(this.#largest, bytes);
        if (bytes === ticket.bytes) break;
      }
    }
    for (const next of this.#waiting) {
      if (!this.#fits(LEAST_BYTES)) break;
      if (this.#tryToStart(next)) this.#stopWaiting(next);
    }
  }

  #fits(bytes: number): boolean {
    const counted = this.#runningBytes + bytes - Math.max(this.#largest, bytes);
    return counted <= this.#settings.maxRunningBytes;
  }

  #tryToStart(ticket: Ticket): boolean {
    if (!this.#fits(ticket.bytes)) return false;
    this.#running.add(ticket);
    this.#runningBytes += ticket.bytes;
    this.#largest = Math.max(this.#largest, ticket.bytes);
    ticket.start();
    return true;
  }

  #stopWaiting(ticket: Ticket): void {
    if (this.#waiting.delete(ticket)) this.#waitingBytes -= ticket.bytes;
  }
}
