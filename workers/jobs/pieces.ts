// The two ways through a message whose pieces can be done apart: here in slices, or on workers.

import type { Bytes } from "@merlon/core";
import { isShared, range } from "@merlon/core/internal";
import type { Cipher } from "@merlon/providers";
import { crossesShared } from "../host.ts";
import type { Cost } from "../scheduler/estimates.ts";
import { CHUNK_BYTES, pieceSize, PROBE_BYTES, STEP, type Work } from "../scheduler/policy.ts";
import type { PieceMemory, Recipe } from "../tasks/messages.ts";
import { checkIntact, type Job } from "./job.ts";

const PAGE_BYTES = 4096;
/** The least in a piece on this thread. */
const LEAST_BYTES = 16 << 10;
/** A piece for a worker takes at least this many milliseconds, to outweigh its dispatch. */
const LEAST_TIME = 1;

/** One call of `encrypt` or `decrypt`, checked. */
export interface Message {
  readonly job: Job;
  /** The calling thread's cipher, initialised. */
  readonly cipher: Cipher;
  readonly opmode: number;
  readonly cost: Cost;
  /** The caller's input. */
  readonly data: Uint8Array;
  /** The caller's output buffer, if it is long enough and may be written as the work goes. */
  readonly target: Uint8Array | undefined;
  /** Present if workers may get the message. */
  readonly recipe?: Recipe;
  /** Whether they do. Undefined leaves that until the first pieces have been timed. */
  readonly offloads?: boolean;
}

/** What is cut into pieces. The two arrays have the same length. */
export interface Text {
  readonly input: Uint8Array;
  readonly output: Uint8Array;
  readonly length: number;
  /** Pieces start at multiples of this many bytes. */
  readonly unit: number;
  /** Whether the output is new memory. */
  readonly fresh: boolean;
}

/**
 * What `length` bytes of a message come to. Each way, in or out, takes a copy and half a wipe, and a
 * MAC that runs beside the counter has a way in of its own.
 */
export function workOf(
  { cost, data, target }: Message,
  length: number,
  ways: number,
): Omit<Work, "crowded"> {
  const spared = ways === Infinity ? [data, target].filter(crossesShared).length : 0;
  const pieces = ways === 1 ? Math.ceil(length / CHUNK_BYTES) : Math.max(4, length / CHUNK_BYTES);
  return {
    time: cost.time(length),
    resultBytes: target ? 0 : length,
    copiedBytes: 1.5 * (ways > 1 && ways < Infinity ? 3 : 2 - spared) * length,
    tasks: Math.max(1, pieces),
    items: 0,
    ways,
    unbroken: 0,
  };
}

/** The size of the next piece on this thread. */
export function sliceSize({ job, cost }: Message, unit: number): number {
  const known = job.canPlace(cost, CHUNK_BYTES);
  const bytes = known ? CHUNK_BYTES * STEP / cost.time(CHUNK_BYTES) : PROBE_BYTES;
  return pieceSize(bytes, LEAST_BYTES, unit);
}

/** The size of the next piece for workers. It shrinks near the end, so that all finish together. */
export function taskSize({ job, cost }: Message, left: number, unit: number): number {
  const least = CHUNK_BYTES * LEAST_TIME / cost.time(CHUNK_BYTES);
  return pieceSize(Math.max(least, left / job.lanes), PROBE_BYTES, unit);
}

/** Has the system find the pages of new memory now, so that their cost is not taken for the cipher's. */
export function touch(job: Job, bytes: Uint8Array): void {
  const start = performance.now();
  for (let at = 0; at < bytes.length; at += PAGE_BYTES) bytes[at] = 0;
  job.charge(start);
}

/** The input and the output of a piece, if the job still has them. */
export function pieceOf(text: Text, offset: number, size: number): [Uint8Array, Uint8Array] {
  checkIntact(text.input, text.length);
  checkIntact(text.output, text.length);
  return [range(text.input, offset, offset + size), range(text.output, offset, offset + size)];
}

/**
 * Runs pieces on this thread, in order, until the text ends or workers are to have the rest. Returns
 * how far it came. `process` gets no shared memory, so it may read what it reads or writes again.
 */
export async function runHere(
  message: Message,
  text: Text,
  ways: number,
  process: (offset: number, input: Uint8Array, output: Uint8Array) => void,
): Promise<number> {
  const { job, cost, recipe, data } = message;
  const shared = isShared(text.input) || isShared(text.output);
  const total = data.length;
  let offloads = recipe ? message.offloads : false;
  let offset = 0;
  const step = () => {
    const [input, output] = pieceOf(text, offset, sliceSize(message, text.unit));
    const sample = { cost, bytes: input.length };
    if (text.fresh) touch(job, output);
    if (!shared) job.here(sample, () => process(offset, input, output));
    else {job.here(sample, () =>
        throughCopy(job, input, output, (own) =>
          process(offset, own, own)));}
    offset += input.length;
  };
  for (let probes = 0; offset < text.length; probes++) {
    // A clock that stands still teaches nothing.
    if (offloads === undefined && (job.canPlace(cost, CHUNK_BYTES) || probes === 8)) {
      offloads = job.offloads(workOf(message, text.length - offset, ways));
    }
    if (offloads) break;
    await job.inSlice(step);
    if (offset < text.length) job.progress(offset, total);
  }
  return offset;
}

function throughCopy(
  job: Job,
  input: Uint8Array,
  output: Uint8Array,
  process: (own: Bytes) => void,
) {
  const { buffer, length } = job.load(input);
  try {
    const own = range(buffer, 0, length);
    process(own);
    output.set(own);
  } finally {
    job.buffers.put(buffer, length);
  }
}

/**
 * Has a worker turn a piece's input into its output. `send` makes the task, and gets a function that
 * readies the memory for each attempt. Shared memory is read and written by the worker itself.
 */
export async function sendPiece<Reply extends { buffer: Bytes }>(
  job: Job,
  [input, output]: [Uint8Array, Uint8Array?],
  send: (memory: () => PieceMemory) => Promise<Reply>,
): Promise<Reply> {
  const { length } = input;
  const target = crossesShared(output) ? output : undefined;
  const reply = await send(() => {
    checkIntact(input, length);
    if (!crossesShared(input)) return { ...job.load(input), target };
    return { buffer: job.buffers.take(length), length, source: input, target };
  });
  try {
    job.checkLive();
    if (output && !target) {
      checkIntact(output, length);
      output.set(range(reply.buffer, 0, length));
    }
    return reply;
  } finally {
    job.buffers.put(reply.buffer, length);
  }
}

/** Runs `step` for each piece of the text from `start` on, as many at once as the workers can take. */
export function runOnWorkers(
  message: Message,
  text: Text,
  start: number,
  step: (offset: number, piece: [Uint8Array, Uint8Array]) => Promise<unknown>,
): Promise<void> {
  const { job, data } = message;
  const total = data.length;
  let next = start;
  let done = start;
  const run = async (offset: number, size: number) => {
    next += size;
    await step(offset, pieceOf(text, offset, size));
    if ((done += size) < text.length) job.progress(done, total);
  };
  return job.inLanes(() => {
    const left = text.length - next;
    return left > 0 ? run(next, Math.min(left, taskSize(message, left, text.unit))) : undefined;
  });
}
