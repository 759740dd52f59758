import { type Backend, type Bytes, type Digest, IllegalArgumentException } from "@merlon/core";
import {
  BlockFeeder,
  checkAbsent,
  checkBitSize,
  concat,
  CopyableAccumulator,
} from "@merlon/core/internal";
import { absorb, backend, padding } from "./compression.ts";

const NAME = "DSTU7564";

/**
 * Kupyna (DSTU 7564:2014), with a result of 256, 384 or 512 bits. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { DSTU7564Digest } from "@merlon/kupyna";
 *
 * assertEquals(new DSTU7564Digest(256).doFinal().toHex().slice(0, 16), "cd5101d1ccdf0d1d");
 * ```
 */
export class DSTU7564Digest extends CopyableAccumulator implements Digest {
  readonly #size: number;
  readonly #state: Uint8Array;
  readonly #feeder: BlockFeeder;
  #length = 0;

  /** Takes the size of the result in bits, or a digest to copy. */
  constructor(bits: number | DSTU7564Digest, purpose?: null) {
    super();
    checkAbsent(purpose, "the purpose", NAME);
    const copies = bits instanceof DSTU7564Digest;
    this.#size = copies ? bits.#size : checkBitSize(bits, [32, 48, 64], "result", NAME);
    this.#state = new Uint8Array(this.#size === 32 ? 64 : 128);
    this.#feeder = new BlockFeeder(this.#state.length);
    this.reset(copies ? bits : undefined);
  }

  /** "DSTU7564". */
  getAlgorithmName(): string {
    return NAME;
  }

  /** The length of the result in bytes. */
  getDigestSize(): number {
    return this.#size;
  }

  /** The length of the internal block: 64 bytes for the shortest result, else 128. */
  getByteLength(): number {
    return this.#state.length;
  }

  /** Where it runs. */
  getBackend(): Backend {
    return backend();
  }

  /** An independent digest in the same state. */
  clone(): DSTU7564Digest {
    return new DSTU7564Digest(this);
  }

  /** The length of the result in bytes. */
  protected get resultSize(): number {
    return this.#size;
  }

  /** Wipes the message so far. */
  protected clear(): void {
    this.#feeder.clear();
    this.#state.fill(0)[0] = this.#state.length;
    this.#length = 0;
  }

  /** Takes on the state of another digest of the same size. */
  protected restore(source: DSTU7564Digest): void {
    if (source.#size !== this.#size) {
      throw new IllegalArgumentException(
        `Cannot copy a ${8 * source.#size}-bit ${NAME} into one of ${
          8 * this.#size
        } bits: use one size`,
      );
    }
    this.clear();
    this.absorb(source.#feeder.pending);
    this.#state.set(source.#state);
    this.#length = source.#length;
  }

  /** Takes in the next part of the message. */
  protected absorb(input: Uint8Array): void {
    this.#length += input.length;
    this.#feeder.feed(input, (blocks) => absorb(this.#state, blocks));
  }

  /** Returns the end of the final state, and resets. */
  protected finish(): Bytes {
    const last = concat([this.#feeder.pending, padding(this.#length, this.#state.length)]);
    absorb(this.#state, last, true);
    last.fill(0);
    const result = this.#state.slice(-this.#size);
    this.reset();
    return result;
  }
}
