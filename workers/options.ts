import { IllegalArgumentException } from "@merlon/core";
import { checkCallback, checkInteger, checkOptions } from "@merlon/core/internal";
import { hostSpawner } from "./entry/spawn.ts";
import { coreCount } from "./host.ts";
import type { PoolWorker } from "./types.ts";

/** The options of a `CipherPool`. Times are in milliseconds. */
export interface CipherPoolOptions {
  /** The most workers, up to 256. By default one for each core, up to 8. With 0 there are none. */
  readonly size?: number;
  /**
   * Which work goes to workers: by default, "auto", what gains by it. With "always", all that can,
   * which spares the calling thread at some cost in speed.
   */
  readonly offload?: "auto" | "always";
  /** Starts a new worker that runs `@merlon/workers/worker`, in place of the pool's own way. */
  readonly createWorker?: () => PoolWorker;
  /** The most input in running jobs, not counting the largest job. The default is 512 MiB. */
  readonly maxRunningBytes?: number;
  /** The most input in waiting jobs. A job that would exceed it is refused. The default is 1 GiB. */
  readonly maxWaitingBytes?: number;
  /** How long a worker may take to load. The default is 10,000. */
  readonly startTimeout?: number;
  /**
   * How long a busy worker may be silent before it counts as lost. The default is 60,000. Work that
   * cannot be cut into chunks, such as making a key pair, gets ten times as long.
   */
  readonly stallTimeout?: number;
  /** How long a worker without work is kept. The default is 2,000. */
  readonly idleTimeout?: number;
}

/** What a pool is doing, and has done. */
export interface PoolStats {
  /** The workers that are alive or starting. */
  readonly workers: number;
  /** The jobs that are running. A batch of calls is one. */
  readonly runningJobs: number;
  /** What they count against `maxRunningBytes`. */
  readonly runningBytes: number;
  /** The jobs that wait for room. */
  readonly waitingJobs: number;
  /** What they count against `maxWaitingBytes`. */
  readonly waitingBytes: number;
  /** The calls that were fulfilled. */
  readonly completedJobs: number;
  /** The calls that were rejected, for any reason. */
  readonly failedJobs: number;
  /** The chunks, batches and other tasks that workers have answered. */
  readonly workerTasks: number;
  /** The bytes of input that workers have processed. */
  readonly workerBytes: number;
  /** The calls, batches and slices that ran on the calling thread. */
  readonly callerTasks: number;
  /** The bytes of input in those. */
  readonly callerBytes: number;
  /** The calls of `encrypt` and `decrypt` that workers have answered in batches. */
  readonly batchedCalls: number;
  /** The workers that crashed, fell silent or did not start. */
  readonly lostWorkers: number;
}

/** The options with their defaults. `size` is 0 if there are to be no workers. */
export type PoolSettings = Required<Omit<CipherPoolOptions, "createWorker">> & CipherPoolOptions;

/** The longest delay that timers take. */
const MAX_DELAY = 2 ** 31 - 1;

/** Checks the options, and fills in their defaults. */
export function settingsOf(options: CipherPoolOptions): PoolSettings {
  const numbers = {
    size: [Math.min(8, coreCount()), 0, 256],
    maxRunningBytes: [2 ** 29, 0],
    maxWaitingBytes: [2 ** 30, 0],
    startTimeout: [10_000, 1, MAX_DELAY],
    stallTimeout: [60_000, 1, MAX_DELAY],
    idleTimeout: [2_000, 0, MAX_DELAY],
  };
  checkOptions(options, [...Object.keys(numbers), "offload", "createWorker"], "CipherPool");
  const { offload = "auto" } = options;
  if (offload !== "auto" && offload !== "always") {
    throw new IllegalArgumentException(
      `Cannot use ${String(offload)} as the option offload: pass "auto" or "always"`,
    );
  }
  const read = (name: keyof typeof numbers): number => {
    const [byDefault, min, max] = numbers[name];
    return checkInteger(options[name] ?? byDefault, `the option ${name}`, min, max);
  };
  const size = read("size");
  const createWorker = checkCallback(options.createWorker, "createWorker") ?? hostSpawner();
  return {
    size: createWorker ? size : 0,
    offload,
    createWorker: size > 0 ? createWorker : undefined,
    maxRunningBytes: read("maxRunningBytes"),
    maxWaitingBytes: read("maxWaitingBytes"),
    startTimeout: read("startTimeout"),
    stallTimeout: read("stallTimeout"),
    idleTimeout: read("idleTimeout"),
  };
}
