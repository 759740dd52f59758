import { type Backend, type Bytes, type Digest, IllegalArgumentException } from "@merlon/core";
import { Accumulator, BlockFeeder, describeType, EMPTY } from "@merlon/core/internal";
import type { HashFunction, HashRun } from "./hash_function.ts";
import { LONG_MESSAGE, startRun } from "./runs.ts";

let peek: (digest: StandardDigest) => HashFunction;

/** The hash function of one of this package's digests. */
export function hashOf(digest: Digest): HashFunction | undefined {
  return digest instanceof StandardDigest ? peek(digest) : undefined;
}

/** What the digests of this package have in common. */
export abstract class StandardDigest extends Accumulator implements Digest {
  readonly #hash: HashFunction;
  /** A message waits here until it proves long, so that its length can choose the back end. */
  readonly #feeder = new BlockFeeder(LONG_MESSAGE);
  #run: HashRun | undefined;
  #backend: Backend | undefined;

  static {
    peek = (digest) => digest.#hash;
  }

  /** Starts a hash function afresh, or in the state of `source`. */
  protected constructor(hash: HashFunction, source?: StandardDigest) {
    super();
    this.#hash = hash;
    if (source === undefined) return;
    if (hashOf(source) !== hash) {
      throw new IllegalArgumentException(
        `Cannot copy ${
          describeType(source)
        } into ${hash.name}: pass a ${hash.name} digest, or nothing`,
      );
    }
    this.#run = source.#run?.copy();
    this.absorb(source.#feeder.pending);
  }

  /** Bouncy Castle's name for it, such as "SHA-256". */
  getAlgorithmName(): string {
    return this.#hash.name;
  }

  /** The length of the result in bytes. */
  getDigestSize(): number {
    return this.#hash.size;
  }

  /** The length of the internal block in bytes. */
  getByteLength(): number {
    return this.#hash.blockSize;
  }

  /** The back end of the latest work or, before any, the one that a long message would get. */
  getBackend(): Backend {
    return this.#run?.backend ?? this.#backend ?? startRun(this.#hash, Infinity).backend;
  }

  /** Wipes the message so far. */
  reset(): void {
    this.#run?.finish(EMPTY).fill(0);
    this.#run = undefined;
    this.#feeder.clear();
  }

  /** An independent digest in the same state. */
  abstract clone(): StandardDigest;

  /** The length of the result in bytes. */
  protected get resultSize(): number {
    return this.#hash.size;
  }

  /** Takes in the next part of the message. */
  protected absorb(input: Uint8Array): void {
    this.#feeder.feed(
      input,
      (blocks) => (this.#run ??= startRun(this.#hash, Infinity)).absorb(blocks),
    );
  }

  /** Returns the result and resets. */
  protected finish(): Bytes {
    const { pending } = this.#feeder, run = this.#run ?? startRun(this.#hash, pending.length);
    const result = run.finish(pending);
    this.#backend = run.backend;
    this.#run = undefined;
    this.#feeder.clear();
    return result;
  }
}
