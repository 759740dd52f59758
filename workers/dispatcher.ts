import { WorkerConnection } from "./connection.ts";
import { WorkerException } from "./errors.ts";
import { nextTurn, unref } from "./host.ts";
import type { PoolSettings } from "./options.ts";

/** How many tasks a worker has at once: one to work on, and the next, so that it never waits. */
const DEPTH = 2;

/** A worker, and what has been given to it. */
export interface WorkerSlot {
  readonly connection: WorkerConnection;
  state: "starting" | "ready" | "gone";
  /** The tasks that it has. A long one counts as all that it can take. */
  load: number;
  /** The messages in chunks that are tied to it. */
  sessions: number;
  idleTimer?: ReturnType<typeof setTimeout>;
}

/** What a task needs of a worker. */
export interface Claim {
  /** Whether it may take long, so that no task should queue behind it. */
  readonly long?: boolean;
  /** How much of a task it counts as. The default is 1. */
  readonly weight?: number;
  /** The worker that it must run on. */
  readonly on?: WorkerSlot;
  /** Whether it is no task, but a message in chunks that looks for a worker to stay with. */
  readonly session?: boolean;
}

interface Waiter {
  readonly claim: Claim;
  start(slot: WorkerSlot): void;
  reject(error: Error): void;
}

function workload({ load, sessions }: WorkerSlot): number {
  return load + DEPTH * sessions;
}

/**
 * Starts workers on demand, hands them out first come, first served, and ends them when idle. A job
 * asks for only a few tasks at a time, so jobs take turns and a small one never waits for long.
 */
export class Dispatcher {
  /** How many tasks can be under way at once. */
  readonly capacity: number;
  /** How many workers crashed, fell silent or did not start. */
  lost = 0;
  readonly #settings: PoolSettings;
  readonly #onIdle: () => void;
  readonly #slots = new Set<WorkerSlot>();
  readonly #waiters = new Set<Waiter>();
  /** Set when one more worker would not start; those that did carry on until one of them goes. */
  #full = false;
  /** Set from the start of a worker until the event loop has turned. */
  #justStarted = false;

  /** `onIdle` hears when the last worker has ended for want of work. */
  constructor(settings: PoolSettings, onIdle: () => void) {
    this.#settings = settings;
    this.#onIdle = onIdle;
    this.capacity = DEPTH * Math.max(1, settings.size);
  }

  /** How many workers are alive or starting. */
  get workers(): number {
    return this.#slots.size;
  }

  /**
   * Runs `action` with a worker. If one is free it starts before this returns, so that a caller in a
   * long loop keeps the workers busy.
   */
  run<T>(claim: Claim, action: (slot: WorkerSlot) => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const start = (slot: WorkerSlot) =>
        resolve(action(slot).finally(() => this.#release(slot, claim)));
      this.#waiters.add({ claim, start, reject });
      this.#dispatch();
    });
  }

  /** Ends a worker whose only work is one long task that nobody wants any more. */
  interrupt(slot: WorkerSlot, claim: Claim): void {
    if (slot.load === DEPTH && slot.sessions === (claim.on ? 1 : 0)) this.#endWorker(slot);
  }

  /** Ends all workers. */
  close(): void {
    this.#rejectWaiters(new WorkerException("The pool was closed"));
    for (const slot of this.#slots) this.#endWorker(slot);
  }

  #release(slot: WorkerSlot, claim: Claim): void {
    this.#count(slot, claim, -1);
    this.#dispatch();
    this.#watchIdle(slot);
  }

  #count(slot: WorkerSlot, { long, session, weight = 1 }: Claim, sign: 1 | -1): void {
    if (session) slot.sessions += sign;
    else slot.load += sign * (long ? DEPTH : weight);
  }

  #dispatch(): void {
    let unserved = 0;
    for (const waiter of this.#waiters) {
      const slot = this.#choose(waiter.claim);
      if (slot) {
        this.#waiters.delete(waiter);
        this.#count(slot, waiter.claim, 1);
        clearTimeout(slot.idleTimer);
        waiter.start(slot);
      } else if (!waiter.claim.on && ++unserved > this.#starting() && this.#canGrow()) {
        this.#startWorker();
      } else if (!this.#canGrow() && !this.#leastLoaded()) return;
    }
  }

  #choose({ on }: Claim): WorkerSlot | undefined {
    // A task for a worker that has gone is let through, to fail there.
    if (on) return on.load < DEPTH || on.state === "gone" ? on : undefined;
    const best = this.#leastLoaded();
    // A worker of its own is worth waiting for: the busy one may stay busy for long.
    return best && workload(best) > 0 && (this.#canGrow() || this.#starting() > 0)
      ? undefined
      : best;
  }

  #leastLoaded(): WorkerSlot | undefined {
    let best: WorkerSlot | undefined;
    for (const slot of this.#slots) {
      if (slot.state !== "ready" || slot.load >= DEPTH) continue;
      if (!best || workload(slot) < workload(best)) best = slot;
    }
    return best;
  }

  #starting(): number {
    return [...this.#slots].filter(({ state }) => state === "starting").length;
  }

  #canGrow(): boolean {
    return !this.#full && DEPTH * this.#slots.size < this.capacity;
  }

  /** Deno's `new Worker` blocks until the thread runs, so each gets a turn of the event loop. */
  #startWorker(): void {
    if (this.#justStarted) return;
    const events = {
      ready: () => {
        slot.state = "ready";
        this.#dispatch();
        this.#watchIdle(slot);
      },
      lost: (error: WorkerException) => {
        const started = slot.state === "ready";
        this.lost++;
        this.#remove(slot);
        if (!started && this.#slots.size === 0) this.#rejectWaiters(error);
        else if (!started) this.#full = true;
        this.#dispatch();
      },
    };
    const connection = new WorkerConnection(this.#settings, events);
    const slot: WorkerSlot = { connection, state: "starting", load: 0, sessions: 0 };
    this.#slots.add(slot);
    this.#justStarted = true;
    nextTurn().then(() => {
      this.#justStarted = false;
      this.#dispatch();
    });
  }

  #watchIdle(slot: WorkerSlot): void {
    if (workload(slot) > 0 || slot.state === "gone") return;
    slot.idleTimer = setTimeout(() => {
      this.#endWorker(slot);
      if (this.#slots.size === 0) this.#onIdle();
    }, this.#settings.idleTimeout);
    unref(slot.idleTimer);
  }

  #endWorker(slot: WorkerSlot): void {
    this.#remove(slot);
    slot.connection.end();
    this.#dispatch();
  }

  #remove(slot: WorkerSlot): void {
    slot.state = "gone";
    clearTimeout(slot.idleTimer);
    this.#slots.delete(slot);
    this.#full = false;
  }

  #rejectWaiters(error: Error): void {
    for (const waiter of this.#waiters) waiter.reject(error);
    this.#waiters.clear();
  }
}
