/**
 * The MD2 hash function.
 *
 * @module
 */

import type { Bytes, Digest } from "@merlon/core";
import { BlockFeeder, CopyableAccumulator, hexBytes, lazy } from "@merlon/core/internal";

const SIZE = 16;

/** The permutation that RFC 1319 builds from the digits of π. */
const substitution = /* @__PURE__ */ lazy(() =>
  hexBytes(`
  292e43c9a2d87c013d3654a1ecf0061362a705f3c0c7738c98932bd9bc4c82ca
  1e9b573cfdd4e01667426f188a17e512be4ec4d6da9ede49a0fbf58ebb2fee7a
  a968799115b2073f94c210890b225f21807f5d9a5a903227353ecce7bff79703
  ff1930b348a5b5d1d75e922aac56aac64fb838d296a47db676fc6be29c7404f1
  459d705964718720865bcf65e62da8021b6025adaeb0b9f61c46616934407e0f
  5547a323dd51af3ac35cf9cebac5ea262c530d6e85288409d3dfcdf441814d52
  6adc37c86cc1abfa24e17b080cbdb14a7888958be363e86de9cbd5fe3b001d39
  f2efb70e6658d0e4a67772f8eb754b0a314450b48fed1f1adb998d339f118314`)
);

/**
 * MD2 (RFC 1319). Grade: **broken**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { MD2Digest } from "@merlon/md2";
 *
 * assertEquals(new MD2Digest().doFinal().toHex(), "8350e5a3e24c153df2275c9f80692773");
 * ```
 */
export class MD2Digest extends CopyableAccumulator implements Digest {
  readonly #state = new Uint8Array(3 * SIZE);
  readonly #checksum = new Uint8Array(SIZE);
  readonly #feeder = new BlockFeeder(SIZE);

  /** Starts afresh, or in the state of `source`. */
  constructor(source?: MD2Digest) {
    super();
    if (source !== undefined) this.reset(source);
  }

  /** "MD2". */
  getAlgorithmName(): string {
    return "MD2";
  }

  /** 16 bytes. */
  getDigestSize(): number {
    return SIZE;
  }

  /** 16 bytes. */
  getByteLength(): number {
    return SIZE;
  }

  /** An independent digest in the same state. */
  clone(): MD2Digest {
    return new MD2Digest(this);
  }

  /** 16 bytes. */
  protected get resultSize(): number {
    return SIZE;
  }

  /** Wipes the message so far. */
  protected clear(): void {
    this.#state.fill(0);
    this.#checksum.fill(0);
    this.#feeder.clear();
  }

  /** Takes on the state of `source`. */
  protected restore(source: this): void {
    this.clear();
    this.#state.set(source.#state);
    this.#checksum.set(source.#checksum);
    this.absorb(source.#feeder.pending);
  }

  /** Takes in the next part of the message. */
  protected absorb(input: Uint8Array): void {
    this.#feeder.feed(input, (blocks) => {
      for (let at = 0; at < blocks.length; at += SIZE) this.#compress(blocks, at);
    });
  }

  /** Appends the padding and the checksum (3.1 and 3.2), returns the result, and resets. */
  protected finish(): Bytes {
    const missing = SIZE - this.#feeder.length;
    this.absorb(new Uint8Array(missing).fill(missing));
    this.#compress(this.#checksum, 0);
    const result = this.#state.slice(0, SIZE);
    this.clear();
    return result;
  }

  /** Takes a block into the checksum (3.2, with its erratum) and the state (3.4). */
  #compress(blocks: Uint8Array, at: number): void {
    const s = substitution();
    const state = this.#state;
    const checksum = this.#checksum;
    for (let i = 0, last = checksum[SIZE - 1]; i < SIZE; i++) {
      const byte = blocks[at + i];
      state[SIZE + i] = byte;
      state[2 * SIZE + i] = byte ^ state[i];
      last = checksum[i] ^= s[byte ^ last];
    }
    for (let round = 0, t = 0; round < 18; round++) {
      for (let i = 0; i < 3 * SIZE; i++) t = state[i] ^= s[t];
      t = (t + round) & 0xff;
    }
  }
}
