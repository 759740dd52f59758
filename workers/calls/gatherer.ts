// The way of short calls with secret keys. Alone, or if they are cheap, they run at once. When many
// come together they are gathered into batches: no timer waits for more, since a batch goes when it
// is full or the code that is running has finished.

import type { ByteArray } from "@merlon/core";
import { checkBytes } from "@merlon/core/internal";
import { checkKey } from "@merlon/jce/internal";
import { type Provider, Security } from "@merlon/providers";
import { checkCipherJob, cipherCost, finishInto, packParams, ReusedCipher } from "../ciphers.ts";
import type { Resources } from "../resources.ts";
import { BATCH, CHUNK_BYTES, PROBE_BYTES, runsAtOnce, STEP } from "../scheduler/policy.ts";
import type { CipherJob, JobOptions } from "../types.ts";
import { bytesInSpec, ROOM } from "../wire/calls.ts";
import { isPassword } from "../wire/keys.ts";
import { packProvider } from "../wire/providers.ts";
import type { ThreadSettings } from "../wire/settings.ts";
import { CallBatch, type Route, workOfCalls } from "./batch.ts";

/** Less work than this many dispatches is not worth a batch. */
const LEAST_DISPATCHES = 4;
/** How many rounds of microtasks a cipher is kept for, so that a loop of `await`s finds it again. */
const KEPT_ROUNDS = 4;

/** The checked options of a call. */
export interface CallOptions extends JobOptions {
  readonly output: Uint8Array | undefined;
}

/** A route, which lasts until the event loop turns, and its latest batch. */
interface OpenRoute extends Route {
  batch?: CallBatch;
}

/** The name of a call's provider if workers have it, undefined if they have all that it could be, or null. */
function providerOf(
  choice: CipherJob["provider"],
  { providers }: ThreadSettings,
): string | undefined | null {
  if (choice === undefined) return providers.includes(undefined) ? null : undefined;
  const provider = typeof choice === "string" ? Security.getProvider(choice) : choice as Provider;
  return (provider && packProvider(provider)) ?? null;
}

/** Runs or gathers the short calls of one pool. */
export class CallGatherer {
  readonly #resources: Resources;
  readonly #routes = new Map<string, OpenRoute>();
  #latest: OpenRoute | undefined;
  #settings: ThreadSettings | undefined;
  /** What the calls of this round of microtasks should take. */
  #roundTime = 0;
  /** The rounds until the ciphers are wiped; 0 if they are. */
  #roundsLeft = 0;
  #idleSince = -Infinity;
  /** Whether this round's calls came, on their own, so soon after others that the thread is the bottleneck. */
  #pressed = false;
  #batchesOnWorkers = 0;

  constructor(resources: Resources) {
    this.#resources = resources;
  }

  /** Runs a call or gathers it. Undefined leaves it, with any fault that it has, to a job of its own. */
  take(
    opmode: number,
    job: CipherJob<ByteArray>,
    input: unknown,
    options: CallOptions,
  ): Promise<Uint8Array> | undefined {
    const { scheduler, admission } = this.#resources;
    const { key } = checkCipherJob(job);
    const data = checkBytes(input, "the input");
    const { length } = data;
    if (length > CHUNK_BYTES || checkKey(key).getFormat() !== "RAW" || isPassword(key)) {
      return undefined;
    }
    const wasIdle = this.#roundsLeft === 0;
    const route = this.#routeOf(opmode, job);
    if (!route || (length > PROBE_BYTES && !route.cost.isKnown(length))) return undefined;
    const time = route.cost.time(length);
    if (time > STEP) return undefined;

    const least = LEAST_DISPATCHES * scheduler.machine.dispatch;
    if (wasIdle) this.#pressed = time > least / 2 && performance.now() - this.#idleSince < 2 * time;
    this.#roundTime += time;
    const crowded = this.#isCrowded || this.#roundTime > least;
    const pays = scheduler.pays(workOfCalls(time, length, 1, crowded ? time / BATCH : 1, crowded));
    if (!pays && runsAtOnce(time, length, scheduler.caller.isSpent)) {
      return this.#runAtOnce(route, job, data, options);
    }
    return admission.hasRoom ? this.#gather(route, job, data, options, time) : undefined;
  }

  /** Sends every batch that is still gathering, and wipes the ciphers. */
  finish(): void {
    for (const route of this.#routes.values()) {
      this.#send(route, false);
      route.cipher.destroy();
    }
    this.#routes.clear();
    this.#latest = undefined;
  }

  get #isCrowded(): boolean {
    return this.#pressed || this.#batchesOnWorkers > 0;
  }

  #routeOf(
    opmode: number,
    { transformation, provider: choice }: CipherJob<ByteArray>,
  ): OpenRoute | undefined {
    const { scheduler } = this.#resources;
    const settings = scheduler.settings();
    if (settings !== this.#settings) this.finish();
    this.#settings = settings;
    const provider = providerOf(choice, settings);
    if (provider === null) return undefined;
    this.#keepRoutes();
    const latest = this.#latest?.kind;
    if (
      latest?.transformation === transformation && latest.opmode === opmode &&
      latest.provider === provider
    ) {
      return this.#latest;
    }
    const name = `${opmode} ${provider} ${transformation}`;
    if (!this.#routes.has(name)) {
      const cipher = new ReusedCipher(opmode, transformation, choice);
      const cost = cipherCost(scheduler, opmode, transformation);
      this.#routes.set(name, {
        kind: { opmode, transformation, provider },
        cost,
        cipher,
        batch: undefined,
      });
    }
    return this.#latest = this.#routes.get(name);
  }

  #keepRoutes(): void {
    const wasIdle = this.#roundsLeft === 0;
    this.#roundsLeft = KEPT_ROUNDS;
    if (wasIdle) this.#followRounds();
  }

  async #followRounds(): Promise<void> {
    do {
      await undefined;
      if (this.#roundTime > 0) {
        for (const route of this.#routes.values()) {
          this.#send(route, false);
        }
      }
      this.#roundTime = 0;
      this.#pressed = false;
    } while (--this.#roundsLeft > 0);
    this.finish();
    this.#idleSince = performance.now();
  }

  #runAtOnce(
    route: OpenRoute,
    job: CipherJob<ByteArray>,
    data: Uint8Array,
    { output, onProgress }: CallOptions,
  ): Promise<Uint8Array> {
    const resources = this.#resources;
    const { length } = data;
    try {
      const result = resources.runHere(
        { cost: route.cost, bytes: length, allocates: !output },
        () => finishInto(route.cipher.start(job), data, output),
      );
      onProgress?.(length, length);
      resources.counts.completedJobs++;
      return resources.scheduler.caller.pass(result);
    } catch (error) {
      resources.counts.failedJobs++;
      return Promise.reject(error);
    }
  }

  #gather(
    route: OpenRoute,
    job: CipherJob<ByteArray>,
    data: Uint8Array,
    options: CallOptions,
    time: number,
  ): Promise<Uint8Array> | undefined {
    const { key } = job;
    const params = packParams(job.params);
    if (!params) return undefined;
    const aad = job.aad === undefined ? undefined : checkBytes(job.aad, "the associated data");
    const size = bytesInSpec(params) + (aad?.length ?? 0) + data.length + ROOM;
    // The first batches are short, so that every worker soon has one.
    const { dispatch, workers } = this.#resources.scheduler.machine;
    const enough = this.#batchesOnWorkers < workers ? LEAST_DISPATCHES * dispatch : BATCH;
    const open = route.batch && route.batch.time < enough ? route.batch : undefined;
    const keyBytes = open?.takes(size) && open.hasKey(key) ? undefined : key.getEncoded();
    try {
      const needed = size + (keyBytes?.length ?? 0);
      if (keyBytes?.length === 0 || needed > 2 * CHUNK_BYTES) return undefined;
      if (!open?.takes(needed)) {
        this.#send(route, true);
        const capacity = Math.max(needed, Math.min(CHUNK_BYTES, Math.ceil(needed * BATCH / time)));
        route.batch = new CallBatch(this.#resources, route, capacity);
      }
      const { signal, onProgress, output } = options;
      const call = { key, params, aad, data, signal, onProgress, output };
      return route.batch!.add(call, time, keyBytes);
    } finally {
      keyBytes?.fill(0);
    }
  }

  #send({ batch }: OpenRoute, full: boolean): void {
    batch?.send(full, this.#isCrowded, this.#roundTime, (change) => {
      this.#batchesOnWorkers += change;
      // Calls that follow from these results have not come on their own.
      this.#keepRoutes();
    });
  }
}
