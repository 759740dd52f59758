import { nextTurn } from "../host.ts";
import { SLICE } from "./policy.ts";

/** Shares out the calling thread: after each slice of work, the event loop gets a turn. */
export class CallerQueue {
  readonly #waiting: (() => void)[] = [];
  #used = 0;
  #lastEnd = 0;
  #turning = false;

  /** Whether the event loop is due for a turn. */
  get isSpent(): boolean {
    if (this.#used < SLICE) return false;
    // After a lull, it has had one, or the stall is not the pool's.
    if (performance.now() - this.#lastEnd > SLICE) this.#used = 0;
    return this.#used > 0;
  }

  /** Counts the work since `start` against the slice, and returns how long it took. */
  charge(start: number, expected: number): number {
    this.#lastEnd = performance.now();
    const time = this.#lastEnd - start;
    // On workerd the clock stands still while code runs.
    this.#used += time || expected;
    return time;
  }

  /** Runs `action` now if the slice has room, or else in a later one, first come, first served. */
  run<T>(action: () => T): Promise<T> {
    return new Promise((resolve, reject) => {
      const run = () => {
        try {
          resolve(action());
        } catch (error) {
          reject(error);
        }
      };
      if (this.#waiting.length === 0 && !this.isSpent) return run();
      this.#waiting.push(run);
      if (!this.#turning) this.#takeTurns();
    });
  }

  /** Resolves with a result that is ready, but lets a loop of `await`s starve no timer. */
  pass<T>(result: T): Promise<T> {
    return this.isSpent ? this.run(() => result) : Promise.resolve(result);
  }

  /** Resolves when all that waits now has run. */
  async drained(): Promise<void> {
    if (this.#waiting.length > 0) await this.run(() => {});
  }

  async #takeTurns(): Promise<void> {
    this.#turning = true;
    while (this.#waiting.length > 0) {
      await nextTurn();
      this.#used = 0;
      while (this.#used < SLICE && this.#waiting.length > 0) this.#waiting.shift()!();
    }
    this.#turning = false;
  }
}
