// The tasks that a worker performs, and the protocol around them.

import type { Bytes } from "@merlon/core";
import { isBytes } from "@merlon/core/internal";
import { type PackedError, packError } from "../wire/errors.ts";
import type { PackedKey } from "../wire/keys.ts";
import type { ThreadSettings } from "../wire/settings.ts";
import { calls } from "./calls.ts";
import { fileSpan } from "./files.ts";
import { encapsulate, keyPair } from "./keys.ts";
import { begin, drop, feed, finish, piece, whole } from "./messages.ts";
import { packets } from "./packets.ts";
import { chain, part } from "./parts.ts";
import { signatures } from "./signatures.ts";

/** What a worker says once it has loaded. The number changes whenever a task's form does. */
export const READY = "merlon worker 2";

const TASKS = {
  piece,
  part,
  chain,
  whole,
  begin,
  feed,
  finish,
  drop,
  calls,
  packets,
  signatures,
  fileSpan,
  keyPair,
  encapsulate,
};

/** The name of a task. */
export type TaskName = keyof typeof TASKS;
/** What a task takes. */
export type Request<Name extends TaskName> = Parameters<typeof TASKS[Name]>[0];
/** What a task gives. */
export type Reply<Name extends TaskName> = Awaited<ReturnType<typeof TASKS[Name]>>;
/** A task's reply or its error, and how many milliseconds it took. */
export type Outcome = ({ readonly reply: unknown } | { readonly error: PackedError }) & {
  readonly time: number;
};

/** The parts of a request that are moved to the worker or shared with it, not copied. */
export interface MovedParts {
  /** A copy of the key for this task alone, which the worker wipes. */
  readonly key?: PackedKey;
  /** The input. Most tasks write their output over it and send it back. */
  readonly buffer?: Bytes;
  /** The state of a MAC, which comes back too. */
  readonly state?: Bytes;
  /** The caller's shared memory, which the worker writes. */
  readonly target?: Uint8Array;
}

/** The one function that a worker exposes. Without `settings`, those of the task before hold. */
export type Serve = (
  name: TaskName,
  request: MovedParts,
  settings?: ThreadSettings,
) => Promise<Outcome>;

/** Performs a task, and leaves neither its key nor the input of a failed one behind. */
export async function perform(name: TaskName, request: MovedParts): Promise<Outcome> {
  const start = performance.now();
  try {
    const reply = await (TASKS[name] as (request: MovedParts) => unknown)(request);
    return { reply, time: performance.now() - start };
  } catch (error) {
    request.buffer?.fill(0);
    request.state?.fill(0);
    return { error: packError(error), time: performance.now() - start };
  } finally {
    request.key?.bytes.fill(0);
  }
}

/** The buffers of all byte arrays in `value`. In a reply, each array owns its buffer. */
export function buffersIn(value: unknown): ArrayBuffer[] {
  if (isBytes(value)) return [value.buffer as ArrayBuffer];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(buffersIn) : [];
}
