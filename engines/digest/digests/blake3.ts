import {
  type ByteArray,
  type Bytes,
  type Digest,
  IllegalArgumentException,
  IllegalStateException,
} from "@merlon/core";
import {
  checkAbsent,
  checkBytes,
  checkInteger,
  CopyableAccumulator,
  describeType,
  outputRange,
} from "@merlon/core/internal";
import { blake3 } from "@noble/hashes/blake3.js";
import { Blake3Parameters } from "./blake3_parameters.ts";

const NAME = "BLAKE3";
/** Bouncy Castle takes a size up to this for bytes, and a larger one for bits. */
const MAX_SIZE_IN_BYTES = 100;

/**
 * BLAKE3: a hash with output of any length, a MAC, and a derivation of keys. Grade: **recommended**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Blake3Digest } from "@merlon/digests";
 *
 * assertEquals(new Blake3Digest().doFinal().toHex().slice(0, 16), "af1349b9f5f9a1a6");
 * ```
 */
export class Blake3Digest extends CopyableAccumulator implements Digest {
  readonly #size: number;
  /** The state before any message, which holds the key. */
  #initial = blake3.create();
  #hash = this.#initial.clone();
  #outputting = false;

  /** Takes the size of the result, in bits if it is over 100 and else in bytes, or a digest to copy. */
  constructor(size: number | Blake3Digest = 256, purpose?: null) {
    super();
    checkAbsent(purpose, "the purpose", NAME);
    if (size instanceof Blake3Digest) {
      this.#size = size.#size;
      this.reset(size);
    } else {
      checkInteger(size, "the size of BLAKE3's result", 1, 2 ** 31 - 1);
      this.#size = size > MAX_SIZE_IN_BYTES ? size >> 3 : size;
    }
  }

  /** Sets a key, a context or, with null, neither, and starts a message. */
  init(parameters: Blake3Parameters | null): void {
    if (parameters !== null && !(parameters instanceof Blake3Parameters)) {
      throw new IllegalArgumentException(
        `Cannot initialise ${NAME} with ${describeType(parameters)}: pass Blake3Parameters or null`,
      );
    }
    const key = parameters?.getKey() ?? undefined;
    this.#initial.destroy();
    this.#initial = blake3.create({ key, context: parameters?.getContext() ?? undefined });
    key?.fill(0);
    this.reset();
  }

  /** "BLAKE3". */
  getAlgorithmName(): string {
    return NAME;
  }

  /** The length of the result in bytes. */
  getDigestSize(): number {
    return this.#size;
  }

  /** 64 bytes. */
  getByteLength(): number {
    return 64;
  }

  /** Returns the result and resets. */
  override doFinal(): Bytes;
  /** Writes `length` bytes, by default `getDigestSize()`, resets, and returns their count. */
  override doFinal(output: ByteArray, outputOffset?: number, length?: number): number;
  override doFinal(
    output?: ByteArray,
    outputOffset?: number,
    length: number = this.#size,
  ): Bytes | number {
    if (output === undefined) return this.finish();
    this.doOutput(output, outputOffset, length);
    this.reset();
    return length;
  }

  /**
   * Writes the next `length` bytes, by default to the end of `output`, and returns their count.
   * The message is closed until `doFinal` or `reset`.
   */
  doOutput(output: ByteArray, outputOffset = 0, length?: number): number {
    length ??= checkBytes(output, "the output buffer").length - outputOffset;
    this.#hash.xofInto(
      outputRange(output, outputOffset, checkInteger(length, "the output length")),
    );
    this.#outputting = true;
    return length;
  }

  /** An independent digest in the same state. */
  clone(): Blake3Digest {
    return new Blake3Digest(this);
  }

  /** The length of the result in bytes. */
  protected get resultSize(): number {
    return this.#size;
  }

  /** Wipes the message so far. */
  protected clear(): void {
    this.#hash.destroy();
    this.#hash = this.#initial.clone();
    this.#outputting = false;
  }

  /** Takes on the key and the state of another digest. */
  protected restore(source: Blake3Digest): void {
    this.#initial.destroy();
    this.#hash.destroy();
    this.#initial = source.#initial.clone();
    this.#hash = source.#hash.clone();
    this.#outputting = source.#outputting;
  }

  /** Takes in the next part of the message. */
  protected absorb(input: Uint8Array): void {
    if (!this.#outputting) this.#hash.update(input);
    else if (input.length > 0) {
      throw new IllegalStateException(
        `Cannot add to the message once ${NAME} has given output: call reset first`,
      );
    }
  }

  /** Returns the result and resets. */
  protected finish(): Bytes {
    const result = this.#hash.xof(this.#size);
    this.reset();
    return result;
  }
}
