// The tasks that a worker performs, and the protocol around them.

import type { Bytes } from "@merlon/core";
import { isBytes } from "@merlon/core/internal";
import { type PackedError, packError } from "../wire/errors.ts";
import type { PackedKey } from "../wire/keys.ts";
import type { ThreadSettings } from "../wire/providers.ts";
import { encapsulate, keyPair } from "./keys.ts";
import { begin, drop, feed, finish, piece, whole } from "./messages.ts";
import { packets } from "./packets.ts";

/** What a worker says once it has loaded. The number changes whenever a task's form does. */
export const READY = "merlon worker 1";

const TASKS = { piece, whole, begin, feed, finish, drop, packets, keyPair, encapsulate };

/** The name of a task. */
export type TaskName = keyof typeof TASKS;
/** What a task takes. */
export type Request<Name extends TaskName> = Parameters<typeof TASKS[Name]>[0];
/** What a task gives. */
export type Reply<Name extends TaskName> = ReturnType<typeof TASKS[Name]>;
/** A task's reply, or its error. */
export type Outcome = { readonly reply: unknown } | { readonly error: PackedError };

/** The parts of a request that are moved to the worker, not copied. */
export interface Cargo {
  /** A copy of the key for this task alone, which the worker wipes. */
  readonly key?: PackedKey;
  /** The input. Most tasks write their output over it and send it back. */
  readonly buffer?: Bytes;
}

/** The one function that a worker exposes. */
export type Serve = (name: TaskName, request: Cargo, settings: ThreadSettings) => Outcome;

/** Performs a task, and leaves neither its key nor the input of a failed one behind. */
export function perform(name: TaskName, request: Cargo): Outcome {
  try {
    return { reply: (TASKS[name] as (request: Cargo) => unknown)(request) };
  } catch (error) {
    request.buffer?.fill(0);
    return { error: packError(error) };
  } finally {
    request.key?.bytes.fill(0);
  }
}

/** The buffers of all byte arrays in `value`. In a reply, each array owns its buffer. */
export function buffersIn(value: unknown): ArrayBuffer[] {
  if (isBytes(value)) return [value.buffer as ArrayBuffer];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(buffersIn) : [];
}
