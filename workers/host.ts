// All that differs between runtimes: how threads talk, and how to yield.

import type * as NodeOs from "node:os";
import type * as NodeThreads from "node:worker_threads";
import type { Endpoint } from "comlink";
import { builtinModule } from "@merlon/core/internal";
import type { PoolWorker } from "./types.ts";

/** Either end of the line between the pool and a worker. */
export type Port = Pick<PoolWorker, "postMessage">;

type Listener = (value: unknown) => void;
type Emitter = { on(type: string, listener: Listener): void };

const host = globalThis as {
  navigator?: { hardwareConcurrency?: number };
  crossOriginIsolated?: boolean;
  setImmediate?(callback: () => void): unknown;
};

/** Whether a worker can be given these very bytes. A page that is not isolated may post no shared memory. */
export function crossesShared(bytes: Uint8Array | undefined): boolean {
  return typeof SharedArrayBuffer === "function" && bytes?.buffer instanceof SharedArrayBuffer &&
    host.crossOriginIsolated !== false;
}

/** In a worker, the port to the thread that started it. */
export function parentPort(): Port | undefined {
  const port = builtinModule<typeof NodeThreads>("node:worker_threads")?.parentPort;
  return port ?? ("WorkerGlobalScope" in globalThis ? globalThis as unknown as Port : undefined);
}

/** How many threads can run at once. */
export function coreCount(): number {
  return host.navigator?.hardwareConcurrency ??
    builtinModule<typeof NodeOs>("node:os")?.availableParallelism?.() ?? 2;
}

function isEmitter(port: object): port is Emitter {
  return typeof (port as Emitter).on === "function";
}

/** Hears each message that arrives at a port. */
export function onMessage(port: Port, listener: Listener): void {
  if (isEmitter(port)) return port.on("message", listener);
  (port as Worker).addEventListener("message", (event) => listener(event.data));
}

/** Hears when a worker crashes or ends, and keeps a crash from ending this thread as well. */
export function onLoss(worker: PoolWorker, listener: (cause?: unknown) => void): void {
  if (isEmitter(worker)) {
    worker.on("error", listener);
    worker.on("messageerror", listener);
    return worker.on("exit", () => listener());
  }
  for (const type of ["error", "messageerror", "close"]) {
    (worker as Worker).addEventListener(type, (event) => {
      const { error, message } = event as ErrorEvent;
      event.preventDefault();
      listener(error ?? (message ? new Error(message) : undefined));
    });
  }
  // No event tells that the owner of a factory has terminated a Web Worker.
  const terminate = worker.terminate.bind(worker);
  worker.terminate = () => {
    terminate();
    listener();
  };
}

/** A port in the form that comlink takes. */
export function endpointOf(port: Port): Endpoint {
  return {
    postMessage: (message, transfer = []) => port.postMessage(message, transfer as ArrayBuffer[]),
    addEventListener: (_type, listener) =>
      onMessage(port, (data) => (listener as Listener)({ data })),
    removeEventListener() {}, // A port lives exactly as long as its worker.
  };
}

/** Lets the process exit without waiting for a worker or a timer, where the runtime can. */
export function unref(handle: unknown): void {
  (handle as { unref?(): void }).unref?.();
}

/** Resolves once the event loop has had a turn. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => (host.setImmediate ?? setTimeout)(() => resolve()));
}

let lastReply: Promise<void> = Promise.resolve();

/**
 * Resolves, for each of the workers' replies in order, in a turn of the event loop of its own. Node
 * and Bun would run no timer for as long as replies kept coming; browsers take turns by themselves.
 */
export function turnForReply(): Promise<void> {
  return host.setImmediate ? lastReply = lastReply.then(nextTurn) : lastReply;
}
