import { type ByteArray, type Bytes, IllegalArgumentException } from "@merlon/core";
import {
  checkBytes,
  checkCallback,
  checkOptions,
  checkSignal,
  describeType,
  INTERNAL,
} from "@merlon/core/internal";
import {
  type AlgorithmParameterSpec,
  Cipher,
  type Encapsulated,
  type KeyPair,
  type PublicKey,
} from "@merlon/providers";
import type { PoolAccess } from "@merlon/streaming-aead/internal";
import { CallGatherer, type CallOptions } from "./calls/gatherer.ts";
import { RejectedExecutionException } from "./errors.ts";
import { runFile } from "./jobs/files.ts";
import { Job } from "./jobs/job.ts";
import { runEncapsulations, runKeyPair } from "./jobs/keys.ts";
import { type Memory, runMessage } from "./jobs/message.ts";
import { runPackets } from "./jobs/packets.ts";
import { runSegmentsHere } from "./jobs/segments.ts";
import { runSignatures } from "./jobs/signatures.ts";
import { type CipherPoolOptions, type PoolStats, settingsOf } from "./options.ts";
import { Resources } from "./resources.ts";
import { watchSignal } from "./signals.ts";
import type {
  BulkOptions,
  CipherJob,
  EncapsulateOptions,
  JobOptions,
  KeyJobOptions,
  OutputOptions,
  Packet,
  PacketJob,
  PacketResult,
  SignatureJob,
  SignedMessage,
} from "./types.ts";

const MEMORY_OPTIONS = ["transfer", "output"];

function checkJobOptions(options: JobOptions, others: readonly string[]): JobOptions {
  checkOptions(options, ["signal", "onProgress", ...others], "a pool's job");
  const onProgress = checkCallback(options.onProgress, "onProgress");
  return { onProgress, signal: checkSignal(options.signal) };
}

function checkMemory({ transfer = false, output }: Partial<OutputOptions>): Memory {
  if (typeof transfer !== "boolean") {
    throw new IllegalArgumentException(
      `Cannot use ${describeType(transfer)} as the option transfer: pass true or false`,
    );
  }
  return {
    transfer,
    output: output === undefined ? output : checkBytes(output, "the output buffer"),
  };
}

const NO_OPTIONS: CallOptions = { output: undefined };

/**
 * Runs ciphers on worker threads, with the bytes and errors of one thread. It learns what each
 * algorithm costs, and keeps work that would not gain on the calling thread, in short slices.
 * Workers start on demand and end when idle. Every call settles: work whose worker is lost is done
 * again once.
 *
 * Keys, parameters, nonces and up to 4 MiB of input are copied at the call. Larger input is read
 * while the job runs, so leave it unchanged until the job settles. The pool never changes it.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { CipherPool, IvParameterSpec, SecretKeySpec } from "@merlon/merlon";
 *
 * const pool = new CipherPool({ size: 2 });
 * const zeros = new Uint8Array(16);
 * const key = new SecretKeySpec(zeros, "RC6");
 * const job = { transformation: "RC6/CTR/NoPadding", key, params: new IvParameterSpec(zeros) };
 * const encrypted = await pool.encrypt(job, new Uint8Array(1 << 20));
 * assertEquals(encrypted.subarray(0, 16).toHex(), "8fc3a53656b1f778c129df4e9848a41e");
 * await pool.close();
 * ```
 */
export class CipherPool implements AsyncDisposable {
  readonly #resources: Resources;
  readonly #calls: CallGatherer;
  #closing: Promise<void> | undefined;

  /** Makes a pool. It starts no worker yet. */
  constructor(options: CipherPoolOptions = {}) {
    this.#resources = new Resources(settingsOf(options));
    this.#calls = new CallGatherer(this.#resources);
  }

  /** The most workers. With 0, all jobs run on the calling thread. */
  get size(): number {
    return this.#resources.scheduler.machine.workers;
  }

  /** Encrypts a message into `output`, and gives the part of that which it fills. */
  encrypt(job: CipherJob<ByteArray>, data: ByteArray, options: OutputOptions): Promise<Uint8Array>;
  /** Encrypts a message. A job that needs an IV must bring it in `params`. */
  encrypt(job: CipherJob<ByteArray>, data: ByteArray, options?: BulkOptions): Promise<Bytes>;
  encrypt(job: CipherJob<ByteArray>, data: ByteArray, options?: BulkOptions): Promise<Uint8Array> {
    return this.#message(Cipher.ENCRYPT_MODE, job, data, options);
  }

  /** Decrypts a message into `output`, and gives the part of that which it fills. */
  decrypt(job: CipherJob<ByteArray>, data: ByteArray, options: OutputOptions): Promise<Uint8Array>;
  /** Decrypts a message. */
  decrypt(job: CipherJob<ByteArray>, data: ByteArray, options?: BulkOptions): Promise<Bytes>;
  decrypt(job: CipherJob<ByteArray>, data: ByteArray, options?: BulkOptions): Promise<Uint8Array> {
    return this.#message(Cipher.DECRYPT_MODE, job, data, options);
  }

  /**
   * Encrypts packets, and gives each one's ciphertext and tag, in order and in a buffer of its own.
   * A nonce that occurs twice in the call is refused.
   */
  encryptPackets(
    job: PacketJob,
    packets: readonly Packet<ByteArray>[],
    options: JobOptions = {},
  ): Promise<Bytes[]> {
    return this.#run(
      options,
      [],
      (run) => runPackets(run, Cipher.ENCRYPT_MODE, job, packets, INTERNAL in options) as Bytes[],
    );
  }

  /** Decrypts packets, and gives the outcome of each, in order. A bad packet fails alone. */
  decryptPackets(
    job: PacketJob,
    packets: readonly Packet<ByteArray>[],
    options: JobOptions = {},
  ): Promise<PacketResult[]> {
    return this.#run(options, [], async (run) => {
      const outputs = await runPackets(run, Cipher.DECRYPT_MODE, job, packets, INTERNAL in options);
      return outputs.map((data): PacketResult =>
        data instanceof Error ? { ok: false, error: data } : { ok: true, data }
      );
    });
  }

  /** Signs each message, as `Signature` would, and gives the signatures in order. */
  sign(
    job: SignatureJob,
    messages: readonly ByteArray[],
    options: JobOptions = {},
  ): Promise<Bytes[]> {
    return this.#run(options, [], (run) => runSignatures(run, true, job, messages) as Bytes[]);
  }

  /** Tells for each message, in order, whether its signature is right. A malformed one is not. */
  verify(
    job: SignatureJob,
    messages: readonly SignedMessage[],
    options: JobOptions = {},
  ): Promise<boolean[]> {
    return this.#run(options, [], (run) => runSignatures(run, false, job, messages) as boolean[]);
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
    const { admission, dispatcher, counts } = this.#resources;
    return {
      workers: dispatcher.workers,
      ...admission.stats(),
      ...counts,
      lostWorkers: dispatcher.lost,
    };
  }

  /** Refuses new jobs, waits for all earlier ones to settle, and ends the workers. */
  close(): Promise<void> {
    this.#calls.finish();
    return this.#closing ??= this.#resources.close();
  }

  /** The same as {@linkcode close}, for `await using`. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** What `StreamingAead` needs beside the packet jobs. */
  [INTERNAL](): PoolAccess {
    return {
      shareFile: (work) => this.#run({}, [], (run) => runFile(run, work)),
      runHere: (...batch) => this.#closing ? undefined : runSegmentsHere(this.#resources, ...batch),
    };
  }

  #message(
    opmode: number,
    job: CipherJob<ByteArray>,
    data: ByteArray,
    options?: BulkOptions,
  ): Promise<Uint8Array> {
    const asCall = this.#closing ? undefined : this.#asCall(opmode, job, data, options);
    if (asCall) return asCall;
    const given = options === undefined ? {} : options;
    return this.#run(
      given,
      MEMORY_OPTIONS,
      (run) => runMessage(run, opmode, job, data, checkMemory(given)),
    );
  }

  #asCall(
    opmode: number,
    job: CipherJob<ByteArray>,
    data: ByteArray,
    options?: BulkOptions,
  ): Promise<Uint8Array> | undefined {
    try {
      const checked = options === undefined
        ? NO_OPTIONS
        : { ...checkJobOptions(options, MEMORY_OPTIONS), output: checkMemory(options).output };
      return this.#calls.take(opmode, job, data, checked);
    } catch {
      return undefined; // As a job, it meets its faults in the order that one thread would.
    }
  }

  /** Starts `work` before it returns, so that the job has read its arguments by then. */
  async #run<T>(
    options: JobOptions,
    others: string[],
    work: (job: Job) => T | Promise<T>,
  ): Promise<T> {
    const resources = this.#resources;
    let job: Job | undefined;
    try {
      if (this.#closing) {
        throw new RejectedExecutionException("Cannot run a job on a closed pool: make a new one");
      }
      const { signal, onProgress } = checkJobOptions(options, others);
      // A stream marks its batches, since more of them follow.
      const own = job = new Job(resources, onProgress, INTERNAL in options);
      const result = await new Promise<T>((resolve, reject) => {
        if (signal) {
          own.defer(watchSignal(signal, () => {
            reject(signal.reason);
            own.end();
          }));
        }
        const outcome = work(own);
        (outcome instanceof Promise ? outcome : resources.scheduler.caller.pass(outcome)).then(
          resolve,
          reject,
        );
      });
      resources.counts.completedJobs++;
      return result;
    } catch (error) {
      resources.counts.failedJobs++;
      throw error;
    } finally {
      const writing = job?.end();
      if (writing) await writing;
    }
  }
}
