import {
  type Backend,
  type ByteArray,
  type Bytes,
  type Digest,
  IllegalArgumentException,
} from "@merlon/core";
import {
  checkBytes,
  checkInteger,
  CopyableAccumulator,
  describeType,
  EMPTY,
  listChoices,
  outputRange,
} from "@merlon/core/internal";
import { permuter } from "./permuters.ts";
import type { Sponge } from "./sponge.ts";

/** A hash function whose output can have any length. */
export interface Xof extends Digest {
  /** Returns the result, of the default length, and resets. */
  doFinal(): Bytes;
  /** Writes `length` bytes, by default `getDigestSize()`, resets, and returns their count. */
  doFinal(output: ByteArray, outputOffset?: number, length?: number): number;
  /** Writes the next `length` bytes, by default to the end of `output`, and returns their count. */
  doOutput(output: ByteArray, outputOffset?: number, length?: number): number;
}

/** Returns `bits` if `algorithm` comes in that size. */
export function checkVariant(bits: unknown, sizes: readonly number[], algorithm: string): number {
  if (sizes.includes(bits as number)) return bits as number;
  const received = typeof bits === "number" ? `${bits} bits` : describeType(bits);
  throw new IllegalArgumentException(
    `Cannot use ${received} as the size of ${algorithm}: use ${listChoices(sizes)}`,
  );
}

/** Returns a string of SP 800-185, for which null stands for the empty one. */
export function optionalBytes(value: unknown, what: string): Uint8Array {
  return checkBytes(value ?? EMPTY, what);
}

/** The view that `(output, offset, length)` stands for. By default it runs to the end. */
export function xofRange(output: unknown, offset: number = 0, length?: number): Uint8Array {
  const room = checkBytes(output, "the output buffer").length -
    checkInteger(offset, "the output offset");
  const count = length === undefined ? Math.max(0, room) : length;
  return outputRange(output, offset, checkInteger(count, "the output length"));
}

/** What tells one {@linkcode SpongeDigest} from another. It never changes, so clones share it. */
export interface Variant {
  /** Bouncy Castle's name for it. */
  readonly name: string;
  /** The length of the result in bytes. */
  readonly size: number;
  /** The sponge before the message. */
  readonly start: Sponge;
  /** The sponge to begin with, if the first message is already under way. */
  readonly sponge?: Sponge;
}

/** What the Keccak hash functions have in common. */
export abstract class SpongeDigest extends CopyableAccumulator implements Digest {
  #variant: Variant;
  #sponge: Sponge;

  /** Starts a variant, or continues from the state of another digest. */
  constructor(source: Variant | SpongeDigest) {
    super();
    const copying = source instanceof SpongeDigest;
    this.#variant = copying ? source.#variant : source;
    this.#sponge = copying ? source.#sponge.clone() : source.sponge ?? source.start.clone();
  }

  /** Bouncy Castle's name for it, such as "SHA3-256" or "SHAKE128". */
  getAlgorithmName(): string {
    return this.#variant.name;
  }

  /** The length of the result in bytes. */
  getDigestSize(): number {
    return this.#variant.size;
  }

  /** The rate of the sponge in bytes. */
  getByteLength(): number {
    return this.#sponge.rate;
  }

  /** The back end in use. */
  getBackend(): Backend {
    return permuter().backend;
  }

  /** An independent digest in the same state. */
  abstract override clone(): SpongeDigest;

  /** The length of the result in bytes. */
  protected get resultSize(): number {
    return this.#variant.size;
  }

  /** Wipes the message so far. */
  protected clear(): void {
    this.#sponge.restore(this.#variant.start);
  }

  /** Takes on the state of `source`. */
  protected restore(source: this): void {
    this.#variant = source.#variant;
    this.#sponge.clear();
    this.#sponge = source.#sponge.clone();
  }

  /** Takes in the next part of the message. */
  protected absorb(input: Uint8Array): void {
    this.#sponge.absorb(input);
  }

  /** Fills `output` with the next bytes, and returns their count. */
  protected squeeze(output: Uint8Array): number {
    return this.#sponge.squeeze(output).length;
  }

  /** Returns the result and resets. */
  protected finish(): Bytes {
    const result = this.#sponge.squeeze(new Uint8Array(this.#variant.size));
    this.clear();
    return result;
  }
}
