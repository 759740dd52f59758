import { type Remote, transfer, wrap } from "comlink";
import { WorkerException } from "./errors.ts";
import { endpointOf, onLoss, onMessage, turnForReply, unref } from "./host.ts";
import type { PoolSettings } from "./options.ts";
import {
  buffersIn,
  type MovedParts,
  type Outcome,
  READY,
  type Serve,
  type TaskName,
} from "./tasks/mod.ts";
import type { PoolWorker } from "./types.ts";
import type { ThreadSettings } from "./wire/settings.ts";

/** How a connection tells of its worker. It calls neither before its constructor has returned. */
export interface ConnectionEvents {
  /** It can take tasks. */
  ready(): void;
  /** It has ended, though not through `end`. */
  lost(error: WorkerException): void;
}

/** An outcome and, if the task had its worker to itself, how long it was on its way there and back. */
export type TimedOutcome = Outcome & { readonly travel?: number };

/** Silence is counted in this many ticks, so that one stall of this thread condemns no worker. */
const TICKS = 4;
/** How many times longer a long task may take. */
const LONG = 10;
const ADVICE =
  'check that "@merlon/workers/worker" can be loaded (Deno needs --allow-read, a bundle may need createWorker), or pass size: 0';

/** A worker. comlink leaves calls pending when one dies, so this class watches it and settles them. */
export class WorkerConnection {
  readonly #settings: PoolSettings;
  readonly #events: ConnectionEvents;
  readonly #calls = new Set<{ reject(error: Error): void; long: boolean }>();
  #worker: PoolWorker | undefined;
  #remote: Remote<Serve> | undefined;
  #sentSettings: ThreadSettings | undefined;
  /** Why the worker has ended, once it has. */
  #error: WorkerException | undefined;
  /** While it runs, it also keeps the process alive, which the worker itself does not. */
  #watchdog: ReturnType<typeof setInterval> | undefined;

  constructor(settings: PoolSettings, events: ConnectionEvents) {
    this.#settings = settings;
    this.#events = events;
    try {
      const worker = settings.createWorker!();
      onMessage(worker, (message) => this.#remote || this.#greet(message));
      onLoss(worker, (cause) => this.#lose("it crashed or was ended", cause));
      unref(worker);
      this.#worker = worker;
      this.#watch(settings.startTimeout);
    } catch (cause) {
      queueMicrotask(() => this.#lose("creating it failed", cause));
    }
  }

  /** Sends a task. It rejects, with a `WorkerException`, only if the worker ends first. */
  send(
    name: TaskName,
    request: MovedParts,
    settings: ThreadSettings,
    long: boolean,
  ): Promise<TimedOutcome> {
    return new Promise((resolve, reject) => {
      if (this.#error) return reject(this.#error);
      const call = { reject, long };
      const moved = buffersIn([request.buffer, request.key, request.state]);
      const alone = this.#calls.add(call).size === 1;
      if (alone) this.#watch(this.#settings.stallTimeout);
      const news = settings === this.#sentSettings ? undefined : settings;
      this.#sentSettings = settings;
      const start = performance.now();
      this.#remote!(name, transfer(request, moved), news).then((outcome) => {
        const travel = alone ? performance.now() - start - outcome.time : undefined;
        this.#calls.delete(call);
        if (this.#calls.size === 0) clearInterval(this.#watchdog);
        else this.#watch(this.#settings.stallTimeout);
        resolve(turnForReply().then(() => ({ ...outcome, travel })));
      }, (cause) => this.#lose("a message did not get through", cause));
    });
  }

  /** Ends the worker, whatever it is doing. */
  end(error: WorkerException = new WorkerException("The worker was ended")): void {
    if (this.#error) return;
    this.#error = error;
    clearInterval(this.#watchdog);
    for (const call of this.#calls) call.reject(error);
    this.#calls.clear();
    this.#worker?.terminate();
  }

  #greet(message: unknown): void {
    if (this.#error || message !== READY) return;
    const endpoint = endpointOf(this.#worker!);
    const { postMessage } = endpoint;
    // comlink writes to the worker when its proxy is collected, long after the end.
    endpoint.postMessage = (...parts) => void (this.#error || postMessage(...parts));
    this.#remote = wrap<Serve>(endpoint);
    unref(this.#worker);
    clearInterval(this.#watchdog);
    this.#events.ready();
  }

  /** Starts to count the worker's silence from now. */
  #watch(timeout: number): void {
    let ticks = 0;
    clearInterval(this.#watchdog);
    this.#watchdog = setInterval(() => {
      const patience = [...this.#calls].some((call) => call.long) ? LONG : 1;
      if (++ticks >= TICKS * patience) this.#lose(`it was silent for ${timeout * patience} ms`);
    }, timeout / TICKS);
  }

  #lose(reason: string, cause?: unknown): void {
    if (this.#error) return;
    const message = this.#remote
      ? `Cannot finish the job, whose worker was lost: ${reason}`
      : `Cannot start a worker, as ${reason}: ${ADVICE}`;
    const error = new WorkerException(message, cause === undefined ? undefined : { cause });
    this.end(error);
    this.#events.lost(error);
  }
}
