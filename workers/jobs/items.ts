// Jobs of many independent items, such as packets or signatures: where they run, and in what shares.

import { IllegalArgumentException } from "@merlon/core";
import { copyInto, describeType, range } from "@merlon/core/internal";
import type { Cost } from "../scheduler/estimates.ts";
import { CHUNK_BYTES, COPIED_BYTES, PROBE_BYTES, STEP, type Work } from "../scheduler/policy.ts";
import type { Job } from "./job.ts";

/** The most items in one share, which bounds the time that handing out their results takes. */
const MAX_ITEMS = 1024;
/** A share for a worker takes at least this many milliseconds, to outweigh its dispatch. */
const LEAST_TIME = 1;
/** A share for a worker takes at most this many, so that other jobs get their turn. */
const MOST_TIME = 20;

/** What is known of a job's items before they run. */
export interface Items {
  readonly cost: Cost;
  readonly count: number;
  /** The size of all their input. */
  readonly bytes: number;
  /** The size of one's input. */
  sizeOf(index: number): number;
}

/** The items from `first` up to `end`. */
export interface Share {
  readonly cost: Cost;
  readonly first: number;
  readonly end: number;
  readonly bytes: number;
  readonly items: number;
}

/** Returns `items` if it is an array. `form` says what each item should be. */
export function checkArray<T>(items: readonly T[], what: string, form: string): readonly T[] {
  if (Array.isArray(items)) return items;
  throw new IllegalArgumentException(
    `Cannot use ${describeType(items)} as ${what}: pass an array of ${form}`,
  );
}

/** Puts a copy in the place of one array of each item. All the copies share one buffer. */
export function copyEach<Name extends string>(
  items: readonly Record<Name, Uint8Array>[],
  name: Name,
  allocate: (length: number) => Uint8Array,
): void {
  const buffer = allocate(items.reduce((sum, item) => sum + item[name].length, 0));
  let at = 0;
  for (const item of items) {
    const { length } = item[name];
    if (length === 0) continue;
    copyInto(item[name], 0, buffer, at, length);
    item[name] = range(buffer, at, at += length);
  }
}

/** What the items come to, for workers that have so many `lanes`. */
export function workOfItems(
  { cost, count, bytes }: Omit<Items, "sizeOf">,
  lanes: number,
): Omit<Work, "crowded"> {
  const time = cost.time(bytes, count);
  const tasks = Math.max(
    bytes / CHUNK_BYTES,
    count / MAX_ITEMS,
    Math.min(lanes, time / LEAST_TIME),
  );
  return {
    time,
    resultBytes: bytes,
    copiedBytes: 3 * bytes,
    tasks: Math.min(count, Math.ceil(tasks)),
    items: count,
    ways: count,
    unbroken: time / count,
  };
}

/** Whether workers get the items. */
export function offloadsItems(job: Job, items: Items): boolean {
  return items.count > 0 && job.offloads(workOfItems(items, job.lanes));
}

/** Whether the items should all run within the call. */
export function itemsRunAtOnce(job: Job, { cost, count, bytes }: Items): boolean {
  if (count === 0) return true;
  const known = cost.isKnown(bytes / count) || bytes <= PROBE_BYTES;
  return known && job.runsAtOnce(cost.time(bytes, count), bytes);
}

/** The next share: one item, and as many more as fit in `time` and `maxBytes`. */
function shareAt(items: Items, first: number, time: number, maxBytes: number): Share {
  const { cost, count, sizeOf } = items;
  const typical = items.bytes / count;
  const fitting = time / cost.time(typical);
  const last = Math.min(count, first + MAX_ITEMS, first + Math.max(1, Math.round(fitting)));
  const limit = Math.min(maxBytes, Math.max(PROBE_BYTES, fitting * typical));
  let bytes = sizeOf(first);
  let end = first + 1;
  while (end < last && bytes + sizeOf(end) <= limit) bytes += sizeOf(end++);
  return { cost, first, end, bytes, items: end - first };
}

/** Runs all items on this thread now. */
export function runItemsAtOnce<T>(
  job: Job,
  items: Items,
  run: (index: number) => T,
  cost?: Cost,
): T[] {
  const { count, bytes } = items;
  const sample = { cost, bytes, items: Math.max(1, count), allocates: true };
  const results = job.here(sample, () => Array.from({ length: count }, (_, i) => run(i)));
  job.progress(count, count);
  return results;
}

/**
 * Runs the items on this thread, in slices. If that was chosen on a guess, `onWorkers` may get the
 * rest once the cost is known.
 */
export async function runItemsHere<T>(
  job: Job,
  items: Items,
  run: (index: number) => T,
  onWorkers?: (share: Share, long: boolean) => Promise<T[]>,
): Promise<T[]> {
  const { cost, count, bytes } = items;
  const results: T[] = [];
  let guessed = !cost.isKnown(bytes / count);
  while (results.length < count) {
    if (onWorkers && guessed && cost.isKnown(bytes / count)) {
      guessed = false;
      const left = count - results.length;
      const rest = { ...items, count: left, bytes: bytes * left / count };
      if (offloadsItems(job, rest)) return runItemsOnWorkers(job, items, onWorkers, results);
    }
    await job.inSlice(() => {
      const known = cost.isKnown(bytes / count);
      const share = shareAt(items, results.length, known ? STEP : STEP / 8, CHUNK_BYTES);
      job.here({ ...share, allocates: true }, () => {
        while (results.length < share.end) results.push(run(results.length));
      });
    });
    job.progress(results.length, count);
  }
  return results;
}

/** Runs the items after `results` on workers. Shares shrink near the end, so that all workers finish together. */
export async function runItemsOnWorkers<T>(
  job: Job,
  items: Items,
  run: (share: Share, long: boolean) => Promise<T[]>,
  results: T[] = [],
): Promise<T[]> {
  const { cost, count, bytes } = items;
  let next = results.length;
  let done = next;
  results.length = count;
  const step = async () => {
    const left = cost.time(bytes, count) * (count - next) / count;
    // Among other jobs, the workers have enough to do.
    const time = Math.min(MOST_TIME, Math.max(LEAST_TIME, job.crowded ? left : left / job.lanes));
    const share = shareAt(items, next, time, CHUNK_BYTES);
    next = share.end;
    const outputs = await run(share, share.bytes > COPIED_BYTES);
    outputs.forEach((output, i) => results[share.first + i] = output);
    job.progress(done += outputs.length, count);
  };
  await job.inLanes(() => next < count ? step() : undefined);
  return results;
}
