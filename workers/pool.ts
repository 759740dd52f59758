import type { Bytes } from "@merlon/core";
import { checkOptions } from "@merlon/core/internal";
import {
  type AlgorithmParameterSpec,
  Cipher,
  type Encapsulated,
  type KeyPair,
  type PublicKey,
} from "@merlon/providers";
import { Admission } from "./admission.ts";
import { Crew } from "./crew.ts";
import { RejectedExecutionException } from "./errors.ts";
import { type Facilities, Job } from "./jobs/job.ts";
import { runEncapsulations, runKeyPair } from "./jobs/keys.ts";
import { runMessage } from "./jobs/message.ts";
import { runPackets } from "./jobs/packets.ts";
import { checkCallback, type CipherPoolOptions, type PoolStats, settingsOf } from "./options.ts";
import { Shelf } from "./shelf.ts";
import { watchSignal } from "./signals.ts";
import type {
  BulkOptions,
  CipherJob,
  EncapsulateOptions,
  JobOptions,
  KeyJobOptions,
  Packet,
  PacketJob,
  PacketResult,
} from "./types.ts";

/**
 * Runs ciphers on worker threads, with the bytes and errors of one thread. Workers start on demand
 * and end when idle. Every call settles: work whose worker is lost is done again once.
 *
 * Keys, parameters, nonces and up to 4 MiB of input are copied at the call. Larger input is read
 * while the job runs, so leave it unchanged until the job settles. The pool never changes it.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { CipherPool, IvParameterSpec, SecretKeySpec } from "@merlon/merlon";
 *
 * await using pool = new CipherPool({ size: 2 });
 * const zeros = new Uint8Array(16), key = new SecretKeySpec(zeros, "RC6");
 * const job = { transformation: "RC6/CTR/NoPadding", key, params: new IvParameterSpec(zeros) };
 * const encrypted = await pool.encrypt(job, new Uint8Array(1 << 20));
 * assertEquals(encrypted.subarray(0, 16).toHex(), "8fc3a53656b1f778c129df4e9848a41e");
 * ```
 */
export class CipherPool implements AsyncDisposable {
  readonly #size: number;
  readonly #facilities: Facilities;
  readonly #unsettled = new Set<Promise<unknown>>();
  #completedJobs = 0;
  #failedJobs = 0;
  #closing: Promise<void> | undefined;

  /** Makes a pool. It starts no worker yet. */
  constructor(options: CipherPoolOptions = {}) {
    const settings = settingsOf(options), crew = new Crew(settings);
    this.#size = settings.size;
    this.#facilities = {
      admission: new Admission(settings),
      crew,
      shelf: new Shelf(2 * crew.capacity),
      hasWorkers: settings.size > 0,
      workerTasks: 0,
    };
  }

  /** The most workers. With 0, jobs run on the calling thread, which yields between chunks. */
  get size(): number {
    return this.#size;
  }

  /** Encrypts a message. A job that needs an IV must bring it in `params`. */
  encrypt(job: CipherJob, data: Uint8Array, options: BulkOptions = {}): Promise<Bytes> {
    return this.#message(Cipher.ENCRYPT_MODE, job, data, options);
  }

  /** Decrypts a message. */
  decrypt(job: CipherJob, data: Uint8Array, options: BulkOptions = {}): Promise<Bytes> {
    return this.#message(Cipher.DECRYPT_MODE, job, data, options);
  }

  /**
   * Encrypts packets, and gives each one's ciphertext and tag, in order and in a buffer of its own.
   * A nonce that occurs twice in the call is refused.
   */
  encryptPackets(
    job: PacketJob,
    packets: readonly Packet[],
    options: JobOptions = {},
  ): Promise<Bytes[]> {
    return this.#run(
      options,
      [],
      (run) => runPackets(run, Cipher.ENCRYPT_MODE, job, packets) as Bytes[],
    );
  }

  /** Decrypts packets, and gives the outcome of each, in order. A bad packet fails alone. */
  decryptPackets(
    job: PacketJob,
    packets: readonly Packet[],
    options: JobOptions = {},
  ): Promise<PacketResult[]> {
    return this.#run(options, [], async (run) => {
      const outputs = await runPackets(run, Cipher.DECRYPT_MODE, job, packets);
      return outputs.map((data): PacketResult =>
        data instanceof Error ? { ok: false, error: data } : { ok: true, data }
      );
    });
  }

  /** Makes a key pair, as `KeyPairGenerator` would for a size in bits or a specification. */
  generateKeyPair(
    algorithm: string,
    request?: number | AlgorithmParameterSpec,
    options: KeyJobOptions = {},
  ): Promise<KeyPair> {
    return this.#run(
      options,
      ["provider"],
      (run) => runKeyPair(run, algorithm, request, options.provider),
    );
  }

  /** Makes `count` shared secrets, at most 2²⁰, for the owner of a public key, as `KEM` would. */
  encapsulate(
    publicKey: PublicKey,
    count: number,
    options: EncapsulateOptions = {},
  ): Promise<Encapsulated[]> {
    return this.#run(
      options,
      ["algorithm", "provider"],
      (run) => runEncapsulations(run, publicKey, count, options),
    );
  }

  /** What the pool is doing, and has done. */
  stats(): PoolStats {
    const { admission, crew, workerTasks } = this.#facilities;
    return {
      workers: crew.workers,
      ...admission.stats(),
      completedJobs: this.#completedJobs,
      failedJobs: this.#failedJobs,
      workerTasks,
      lostWorkers: crew.lost,
    };
  }

  /** Refuses new jobs, waits for all earlier ones to settle, and ends the workers. */
  close(): Promise<void> {
    return this.#closing ??= Promise.allSettled(this.#unsettled).then(() => {
      this.#facilities.crew.close();
      this.#facilities.shelf.clear();
    });
  }

  /** The same as {@linkcode close}, for `await using`. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #message(opmode: number, job: CipherJob, data: Uint8Array, options: BulkOptions): Promise<Bytes> {
    return this.#run(
      options,
      ["transfer"],
      (run) => runMessage(run, opmode, job, data, options.transfer === true),
    );
  }

  /** Starts `work` before it returns, so that the job has read its arguments by then. */
  #run<T>(
    options: JobOptions,
    otherOptions: string[],
    work: (job: Job) => T | Promise<T>,
  ): Promise<T> {
    let job: Job | undefined;
    const outcome = new Promise<T>((resolve, reject) => {
      if (this.#closing) {
        throw new RejectedExecutionException("Cannot run a job on a closed pool: make a new one");
      }
      checkOptions(options, ["signal", "onProgress", ...otherOptions], "a pool's job");
      const { signal, onProgress } = options;
      const own = job = new Job(this.#facilities, checkCallback(onProgress, "onProgress"));
      if (signal !== undefined) {
        own.defer(watchSignal(signal, () => {
          reject(signal.reason);
          own.end();
        }));
      }
      Promise.resolve(work(own)).then(resolve, reject);
    });
    const settle = (): void => {
      job?.end();
      this.#unsettled.delete(outcome);
    };
    this.#unsettled.add(outcome);
    return outcome.then((result) => {
      this.#completedJobs++;
      settle();
      return result;
    }, (error) => {
      this.#failedJobs++;
      settle();
      throw error;
    });
  }
}
