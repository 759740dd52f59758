import type { Backend, ByteArray, Bytes, Digest } from "@merlon/core";
import {
  BlockFeeder,
  checkBytes,
  CopyableAccumulator,
  EMPTY,
  FINISH_WITH,
  INTERNAL,
  isByteArray,
  privateBytes,
} from "@merlon/core/internal";
import type { HashFunction, HashRun } from "./hash_function.ts";
import { WasmHash } from "./kernel.ts";
import { LONG_MESSAGE, resumeRun, shortHostRun, startRun } from "./runs.ts";
import { readSavedState } from "./saved_state.ts";

/** The hash function of one of this package's digests. */
export function hashOf(digest: Digest): HashFunction | undefined {
  return digest instanceof StandardDigest ? digest[INTERNAL]() : undefined;
}

/** What the digests of this package have in common. */
export abstract class StandardDigest extends CopyableAccumulator implements Digest {
  readonly #hash: HashFunction;
  /** A message waits here until it proves long, so that its length can choose the back end. */
  readonly #feeder = new BlockFeeder(LONG_MESSAGE, 0, privateBytes);
  #run: HashRun | undefined;
  #backend: Backend | undefined;

  /** Starts a hash function afresh, or from a digest or a state that Bouncy Castle encoded. */
  protected constructor(hash: HashFunction, source?: StandardDigest | ByteArray) {
    super();
    this.#hash = hash;
    if (isByteArray(source)) {
      const saved = readSavedState(hash, checkBytes(source, "the state"));
      this.#run = resumeRun(hash, saved);
      this.absorb(saved.rest);
    } else if (source !== undefined) this.reset(source);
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

  /** An independent digest in the same state. */
  abstract override clone(): StandardDigest;

  /** @internal The hash function: see `hashOf`. */
  [INTERNAL](): HashFunction {
    return this.#hash;
  }

  /** @internal A whole short message needs no buffer. */
  override [FINISH_WITH](input: Uint8Array, prefix?: Uint8Array, output?: Bytes): Bytes {
    const whole = !this.#run && this.#feeder.length === 0 && input.length < LONG_MESSAGE;
    return (whole && this.#digestShort(input, prefix, output)) ||
      super[FINISH_WITH](input, prefix, output);
  }

  /** The length of the result in bytes. */
  protected get resultSize(): number {
    return this.#hash.size;
  }

  /** Wipes the message so far. */
  protected clear(): void {
    this.#run?.finish(EMPTY).fill(0);
    this.#run = undefined;
    this.#feeder.clear();
  }

  /** Takes on the state of `source`. */
  protected restore(source: this): void {
    this.clear();
    this.#run = source.#run?.copy();
    if (source.#feeder.length > 0) this.absorb(source.#feeder.pending);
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
    const { pending } = this.#feeder;
    let result = !this.#run && this.#digestShort(pending);
    if (!result) {
      const run = this.#run ?? startRun(this.#hash, pending.length);
      result = run.finish(pending);
      this.#backend = run.backend;
    }
    this.#run = undefined;
    this.#feeder.clear();
    return result;
  }

  /** Hashes whole blocks of `prefix` and a short `input`, if the kernel has this function. */
  #digestShort(input: Uint8Array, prefix: Uint8Array = EMPTY, output?: Bytes): Bytes | undefined {
    const wasm = WasmHash.of(this.#hash);
    if (!wasm) return undefined;
    const run = shortHostRun(this.#hash, prefix.length + input.length);
    this.#backend = run ? "native" : "wasm";
    if (!run) return wasm.digest(input, prefix, output);
    run.absorb(prefix);
    const result = run.finish(input);
    if (!output) return result;
    output.set(result);
    result.fill(0);
    return output;
  }
}
