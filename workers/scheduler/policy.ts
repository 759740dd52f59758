// Where work should run, by its cost. Nothing here has state or reads a clock. Times are in
// milliseconds.

/** How long the calling thread works before the event loop gets a turn. */
export const SLICE = 8;
/** How much work a piece on the calling thread should hold, and the most in a call that is gathered. */
export const STEP = 2;
/** How much work a batch of calls should hold. */
export const BATCH = 4;
/** Input of up to this many bytes is copied at the call. Copying more would stall the caller. */
export const COPIED_BYTES: number = 4 << 20;
/** The most input in one task, short of a single larger packet. */
export const CHUNK_BYTES: number = 1 << 20;
/** This much input is safe to run in one go before its cost is known. */
export const PROBE_BYTES: number = 64 << 10;

/** The first write to a byte of new memory, for which the system must find a page. */
const FRESH_BYTE = 0.6 / 2 ** 20;
/** Packing one call or packet for a worker, and handing its result back. */
const ITEM = 0.003;
/** A copy for a worker costs this many plain ones: it is wiped, and its buffer wakes the collector. */
const COPY_FACTOR = 3;
/** What a worker spends on fetching and unpacking, for each unit that the calling thread spends. */
const WORKER_SHARE = 2 / 3;
/** Workers must promise this speed-up, which leaves room for error in the estimates. */
const GAIN = 1.15;
/** Workers may be this much slower, if they take three quarters of the work off the calling thread. */
const LOSS = 1.06;
/** Workers start for this much work at once, or after this much that they could have done. */
const START = { atOnce: 20, forgone: 100 };

/** The host, as far as it is known. */
export interface Machine {
  /** The most workers. */
  readonly workers: number;
  /** How many threads can run at once, the calling one included. */
  readonly cores: number;
  /** A task's way to a worker and back. Each side spends half of it. */
  readonly dispatch: number;
  /** Copying one byte. */
  readonly copy: number;
}

/** A job, or a batch of calls. */
export interface Work {
  /** What the algorithm takes on one thread. */
  readonly time: number;
  /** The new memory that the result needs, wherever the work runs. */
  readonly resultBytes: number;
  /** What the calling thread would copy for workers, in all. */
  readonly copiedBytes: number;
  /** How many tasks workers would get. One call's share of a batch is a fraction. */
  readonly tasks: number;
  /** How many calls or packets would be packed. */
  readonly items: number;
  /** How many times faster it can be with any number of threads. */
  readonly ways: number;
  /** The longest part that cannot be cut into slices. */
  readonly unbroken: number;
  /** Whether other work is under way, which fills the threads and the waits that this leaves. */
  readonly crowded: boolean;
}

/** What work takes each way. */
export interface Forecast {
  /** On the calling thread. */
  readonly alone: number;
  /** On workers. */
  readonly shared: number;
  /** What the calling thread still spends when workers do it. */
  readonly caller: number;
}

/** The cost model. On workers, the slowest of three things decides: the caller, a worker, the cores. */
export function forecast(work: Work, { workers, cores, dispatch, copy }: Machine): Forecast {
  const { time, tasks, crowded } = work;
  const result = FRESH_BYTE * work.resultBytes;
  const messages = tasks * dispatch / 2;
  const handover = COPY_FACTOR * copy * work.copiedBytes + ITEM * work.items;
  const caller = result + handover + messages;
  const onWorkers = time + WORKER_SHARE * handover + messages;
  const threads = crowded ? workers : Math.min(workers, work.ways, Math.max(1, tasks));
  const steady = Math.max(caller, onWorkers / threads, (onWorkers + caller) / cores);
  // Alone, a job also waits for its first task to go out and its last to come back.
  const ends = crowded ? 0 : caller / Math.max(1, tasks);
  return { alone: time + result, shared: steady + ends, caller };
}

/** What the algorithm took of `time`, in which the calling thread also made the result's array. */
export function withoutResult(time: number, resultBytes: number): number {
  return Math.max(time / 4, time - FRESH_BYTE * resultBytes);
}

/** Whether workers that are running should get the work. */
export function paysOnWorkers(work: Work, machine: Machine): boolean {
  if (machine.workers === 0) return false;
  if (work.unbroken > SLICE) return true;
  const { alone, shared, caller } = forecast(work, machine);
  return GAIN * shared <= alone || (shared <= LOSS * alone && caller <= alone / 4);
}

/**
 * Whether work that pays on workers is worth starting the first of them. `backlog` is the work that
 * came with it, and `forgone` what has lately stayed on the calling thread for want of workers.
 */
export function repaysStart(work: Work, backlog: number, forgone: number): boolean {
  return work.unbroken > SLICE || work.time + backlog >= START.atOnce || forgone >= START.forgone;
}

/**
 * Whether work for the calling thread should run within the call, and not wait for a slice with a
 * copy of its input. Putting it off is of no use if copying and queueing would take nearly as long.
 */
export function runsAtOnce(time: number, bytes: number, sliceIsSpent: boolean): boolean {
  if (time > SLICE) return false;
  return !sliceIsSpent || (bytes <= COPIED_BYTES && time <= 2 * FRESH_BYTE * bytes + 5 * ITEM);
}

/** The largest power of two, from `least` to a chunk, within `bytes`; then cut to whole units. */
export function pieceSize(bytes: number, least: number, unit: number): number {
  const size = 2 ** Math.floor(Math.log2(Math.min(CHUNK_BYTES, Math.max(least, bytes))));
  return size - size % unit;
}
