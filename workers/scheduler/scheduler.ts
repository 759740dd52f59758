import type { Dispatcher } from "../dispatcher.ts";
import { coreCount } from "../host.ts";
import type { PoolSettings } from "../options.ts";
import { isSameSetting, type ThreadSettings, threadSettings } from "../wire/settings.ts";
import { CallerQueue } from "./caller_queue.ts";
import { Cost, type Guess, RecentMinimum } from "./estimates.ts";
import { type Machine, paysOnWorkers, repaysStart, type Work } from "./policy.ts";

/** The first guesses at a machine's overheads. */
export const OVERHEADS: Pick<Machine, "dispatch" | "copy"> = {
  dispatch: 0.1,
  copy: 0.1 / 2 ** 20,
};
/**
 * How far a measured overhead may be from its guess. The least of the samples is too hopeful, and a
 * bad spell must not stop the very work that gives new ones.
 */
const DRIFT = { least: 0.8, most: 2 };
/** Names ignore case, so there is no end to them. */
const MAX_COSTS = 1024;

/** What one pool has learned, put to the policy. */
export class Scheduler {
  /** The calling thread's slices. */
  readonly caller: CallerQueue = new CallerQueue();
  readonly #pool: PoolSettings;
  readonly #dispatcher: Dispatcher;
  readonly #costs = new Map<string, Cost>();
  readonly #overheads = {
    dispatch: new RecentMinimum(OVERHEADS.dispatch),
    copy: new RecentMinimum(OVERHEADS.copy),
  };
  #machine: Machine;
  #settings: ThreadSettings | undefined;
  #forgone = 0;
  #forgoneAt = 0;

  constructor(pool: PoolSettings, dispatcher: Dispatcher) {
    this.#pool = pool;
    this.#dispatcher = dispatcher;
    this.#machine = { workers: pool.size, cores: coreCount(), ...OVERHEADS };
  }

  /** The host, as far as it is known. */
  get machine(): Machine {
    return this.#machine;
  }

  /** Whether costs have no say, because all work that can cross to workers is to. */
  get alwaysOffloads(): boolean {
    return this.#pool.offload === "always" && this.#pool.size > 0;
  }

  /** This thread's settings, as the same object while they stay the same. A change voids the costs. */
  settings(): ThreadSettings {
    const now = threadSettings();
    if (isSameSetting(now, this.#settings)) return this.#settings!;
    this.#costs.clear();
    return this.#settings = now;
  }

  /** The cost of the work that `name` stands for. */
  costOf(name: string, guess: Guess): Cost {
    let cost = this.#costs.get(name);
    if (cost) return cost;
    if (this.#costs.size === MAX_COSTS) this.#costs.clear();
    this.#costs.set(name, cost = new Cost(guess));
    return cost;
  }

  /** Learns an overhead from one sample. */
  record(name: keyof typeof OVERHEADS, sample: number): void {
    const overhead = this.#overheads[name];
    const guess = OVERHEADS[name];
    overhead.add(Math.max(DRIFT.least * guess, Math.min(DRIFT.most * guess, sample)));
    this.#machine = { ...this.#machine, [name]: overhead.value };
  }

  /** Whether workers should get the work, if they are running. */
  pays(work: Work): boolean {
    return this.alwaysOffloads || paysOnWorkers(work, this.#machine);
  }

  /** Whether workers get the work. `backlog` is the time of the work that came just before it. */
  offloads(work: Work, backlog = 0): boolean {
    if (!this.pays(work)) return false;
    if (this.alwaysOffloads || this.#dispatcher.workers > 0) return true;
    const now = performance.now();
    if (now - this.#forgoneAt > this.#pool.idleTimeout) this.#forgone = 0;
    this.#forgoneAt = now;
    const repays = repaysStart(work, backlog, this.#forgone);
    this.#forgone = repays ? 0 : this.#forgone + work.time;
    return repays;
  }
}
