/**
 * The Tiger hash function.
 *
 * @module
 */

import type { Bytes, Digest } from "@merlon/core";
import { BlockFeeder, CopyableAccumulator, dataView } from "@merlon/core/internal";
import { compress, INITIAL } from "./compression.ts";

const SIZE = 24;
const BLOCK_SIZE = 64;

/**
 * Tiger, with its original padding and all 192 bits. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { TigerDigest } from "@merlon/tiger";
 *
 * assertEquals(new TigerDigest().doFinal().toHex(), "3293ac630c13f0245f92bbb1766e16167a4e58492dde73f3");
 * ```
 */
export class TigerDigest extends CopyableAccumulator implements Digest {
  readonly #state = Int32Array.from(INITIAL);
  readonly #feeder = new BlockFeeder(BLOCK_SIZE);
  #length = 0;

  /** Starts afresh, or in the state of `source`. */
  constructor(source?: TigerDigest) {
    super();
    if (source !== undefined) this.reset(source);
  }

  /** "Tiger". */
  getAlgorithmName(): string {
    return "Tiger";
  }

  /** 24 bytes. */
  getDigestSize(): number {
    return SIZE;
  }

  /** 64 bytes. */
  getByteLength(): number {
    return BLOCK_SIZE;
  }

  /** An independent digest in the same state. */
  clone(): TigerDigest {
    return new TigerDigest(this);
  }

  /** 24 bytes. */
  protected get resultSize(): number {
    return SIZE;
  }

  /** Wipes the message so far. */
  protected clear(): void {
    this.#state.set(INITIAL);
    this.#feeder.clear();
    this.#length = 0;
  }

  /** Takes on the state of `source`. */
  protected restore(source: this): void {
    this.clear();
    this.absorb(source.#feeder.pending);
    this.#state.set(source.#state);
    this.#length = source.#length;
  }

  /** Takes in the next part of the message. */
  protected absorb(input: Uint8Array): void {
    this.#length += input.length;
    this.#feeder.feed(input, (blocks) => compress(this.#state, blocks));
  }

  /** Pads as MD4 does, but with a first byte of 1, returns the result, and resets. */
  protected finish(): Bytes {
    const padding = new Uint8Array(8 + BLOCK_SIZE - (this.#length + 8) % BLOCK_SIZE);
    padding[0] = 1;
    dataView(padding).setBigUint64(padding.length - 8, 8n * BigInt(this.#length), true);
    this.absorb(padding);
    const result = new Uint8Array(SIZE).map((_, i) => this.#state[i >> 2] >>> (8 * (i & 3)));
    this.clear();
    return result;
  }
}
