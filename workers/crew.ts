import { WorkerException } from "./errors.ts";
import { nextTurn, unref } from "./host.ts";
import type { PoolSettings } from "./options.ts";
import { LocalStation, type Station, WorkerStation } from "./station.ts";

/** How many tasks a worker has at once: one to work on, and the next, so that it never waits. */
const DEPTH = 2;

/** A station, and what has been given to it. */
export interface Member {
  readonly station: Station;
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
  /** The worker that it must run on. */
  readonly on?: Member;
  /** Whether it is no task, but a message in chunks that looks for a worker to stay with. */
  readonly session?: boolean;
}

interface Waiter {
  readonly claim: Claim;
  resolve(member: Member): void;
  reject(error: Error): void;
}

function burden({ load, sessions }: Member): number {
  return load + DEPTH * sessions;
}

/**
 * Starts workers on demand, hands them out first come, first served, and ends them when idle. A job
 * asks for only a few tasks at a time, so jobs take turns and a small one never waits for long.
 */
export class Crew {
  /** How many tasks can be under way at once. */
  readonly capacity: number;
  /** How many workers crashed, fell silent or did not start. */
  lost = 0;
  readonly #settings: PoolSettings;
  readonly #members = new Set<Member>();
  readonly #waiters = new Set<Waiter>();
  /** Set when one more worker would not start; those that did carry on until one of them goes. */
  #full = false;
  /** Set from the start of a worker until the event loop has turned. */
  #justHired = false;

  constructor(settings: PoolSettings) {
    this.#settings = settings;
    this.capacity = DEPTH * Math.max(1, settings.size);
  }

  /** How many workers are alive or starting. */
  get workers(): number {
    return this.#settings.size === 0 ? 0 : this.#members.size;
  }

  /** Waits for a worker. Give it back with {@linkcode release}, under the same claim. */
  acquire(claim: Claim): Promise<Member> {
    return new Promise((resolve, reject) => {
      this.#waiters.add({ claim, resolve, reject });
      this.#dispatch();
    });
  }

  /** Gives a worker back. */
  release(member: Member, claim: Claim): void {
    this.#count(member, claim, -1);
    this.#dispatch();
    this.#mindIdle(member);
  }

  /** Ends a worker whose only work is one long task that nobody wants any more. */
  interrupt(member: Member, claim: Claim): void {
    if (member.load === DEPTH && member.sessions === (claim.on ? 1 : 0)) this.#dismiss(member);
  }

  /** Ends all workers. */
  close(): void {
    this.#rejectWaiters(new WorkerException("The pool was closed"));
    for (const member of this.#members) this.#dismiss(member);
  }

  #count(member: Member, { long, session }: Claim, sign: 1 | -1): void {
    if (session) member.sessions += sign;
    else member.load += sign * (long ? DEPTH : 1);
  }

  #dispatch(): void {
    let unserved = 0;
    for (const waiter of this.#waiters) {
      const member = this.#choose(waiter.claim);
      if (member) {
        this.#waiters.delete(waiter);
        this.#count(member, waiter.claim, 1);
        clearTimeout(member.idleTimer);
        waiter.resolve(member);
      } else if (!waiter.claim.on && ++unserved > this.#starting() && this.#canGrow()) this.#hire();
      else if (!this.#canGrow() && !this.#leastBurdened()) return;
    }
  }

  #choose({ on }: Claim): Member | undefined {
    // A task for a worker that has gone is let through, to fail there.
    if (on) return on.load < DEPTH || on.state === "gone" ? on : undefined;
    const best = this.#leastBurdened();
    // A worker of its own is worth waiting for: the busy one may stay busy for long.
    return best && burden(best) > 0 && (this.#canGrow() || this.#starting() > 0) ? undefined : best;
  }

  #leastBurdened(): Member | undefined {
    let best: Member | undefined;
    for (const member of this.#members) {
      if (member.state !== "ready" || member.load >= DEPTH) continue;
      if (!best || burden(member) < burden(best)) best = member;
    }
    return best;
  }

  #starting(): number {
    return [...this.#members].filter(({ state }) => state === "starting").length;
  }

  #canGrow(): boolean {
    return !this.#full && DEPTH * this.#members.size < this.capacity;
  }

  /** Deno's `new Worker` blocks until the thread runs, so each gets a turn of the event loop. */
  #hire(): void {
    if (this.#justHired) return;
    const events = {
      ready: () => {
        member.state = "ready";
        this.#dispatch();
        this.#mindIdle(member);
      },
      lost: (error: WorkerException) => {
        const started = member.state === "ready";
        this.lost++;
        this.#remove(member);
        if (!started && this.#members.size === 0) this.#rejectWaiters(error);
        else if (!started) this.#full = true;
        this.#dispatch();
      },
    };
    const station = this.#settings.size === 0
      ? new LocalStation(events)
      : new WorkerStation(this.#settings, events);
    const member: Member = { station, state: "starting", load: 0, sessions: 0 };
    this.#members.add(member);
    this.#justHired = true;
    nextTurn().then(() => {
      this.#justHired = false;
      this.#dispatch();
    });
  }

  #mindIdle(member: Member): void {
    if (burden(member) > 0 || member.state === "gone" || this.#settings.size === 0) return;
    member.idleTimer = setTimeout(() => this.#dismiss(member), this.#settings.idleTimeout);
    unref(member.idleTimer);
  }

  #dismiss(member: Member): void {
    this.#remove(member);
    member.station.end();
    this.#dispatch();
  }

  #remove(member: Member): void {
    member.state = "gone";
    clearTimeout(member.idleTimer);
    this.#members.delete(member);
    this.#full = false;
  }

  #rejectWaiters(error: Error): void {
    for (const waiter of this.#waiters) waiter.reject(error);
    this.#waiters.clear();
  }
}
