import {
  type Bytes,
  IllegalArgumentException,
  IllegalStateException,
  InvalidKeyException,
} from "@merlon/core";
import {
  checkBytes,
  checkInteger,
  checkOptions,
  copyOf,
  describeType,
  EMPTY,
} from "@merlon/core/internal";
import { Format, type StreamingAeadOptions } from "./format.ts";
import { type RandomAccessSource, RangeReader, sourceOf } from "./range.ts";
import { Keying, type SegmentPool } from "./segment_cipher.ts";
import { SegmentTransformer } from "./segment_transformer.ts";

/** The options of one stream. */
export interface StreamOptions {
  /** Associated data, which is authenticated but not stored. Decryption needs the same. */
  readonly aad?: Uint8Array;
  /** A `CipherPool` to spread the segments over. */
  readonly pool?: SegmentPool;
}

/** The options of {@linkcode StreamingAead.decryptRange}. */
export interface RangeOptions extends StreamOptions {
  /** The position in the plaintext of the first byte. The default is 0. */
  readonly start?: number;
  /** The position after the last byte. By default, or if it lies past the end, the end. */
  readonly end?: number;
}

/**
 * Authenticated encryption of streams of any size, in Tink's AES-GCM-HKDF format. Each stream gets
 * its own AES key, so there is no nonce to manage. Grade: **recommended**.
 *
 * Decryption gives out only verified segments, and errors with `AEADBadTagException` if segments
 * were changed, reordered, repeated, added or cut off. The plaintext is known to be whole only once
 * the stream has ended without an error.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { StreamingAead } from "@merlon/streaming-aead";
 *
 * const aead = new StreamingAead(crypto.getRandomValues(new Uint8Array(32)));
 * const encrypted = new Blob(["attack at dawn"]).stream().pipeThrough(aead.encryptStream());
 * const file = await new Response(encrypted).blob();
 *
 * const whole = file.stream().pipeThrough(aead.decryptStream());
 * assertEquals(await new Response(whole).text(), "attack at dawn");
 * assertEquals(await new Response(aead.decryptRange(file, { start: 10 })).text(), "dawn");
 * ```
 */
export class StreamingAead {
  readonly #format: Format;
  #key: Uint8Array | undefined;

  /** Copies `key`, which is random and at least as long as the derived key: 32 bytes by default. */
  constructor(key: Uint8Array, options: StreamingAeadOptions = {}) {
    this.#format = new Format(options);
    const { length } = checkBytes(key, "the key"), { derivedKeySize } = this.#format;
    if (length < derivedKeySize) {
      throw new InvalidKeyException(
        `Cannot use a ${length}-byte key with StreamingAead: use at least the derivedKeySize of ${derivedKeySize} bytes`,
      );
    }
    this.#key = copyOf(key);
  }

  /** A stream from plaintext to ciphertext. */
  encryptStream(options: StreamOptions = {}): TransformStream<Uint8Array, Bytes> {
    checkOptions(options, ["aad", "pool"], "encryptStream");
    return new TransformStream(
      new SegmentTransformer(this.#format, true, this.#keying(true, options)),
    );
  }

  /** A stream from ciphertext to plaintext. */
  decryptStream(options: StreamOptions = {}): TransformStream<Uint8Array, Bytes> {
    checkOptions(options, ["aad", "pool"], "decryptStream");
    return new TransformStream(
      new SegmentTransformer(this.#format, false, this.#keying(false, options)),
    );
  }

  /**
   * Decrypts a range of the plaintext. It reads and verifies only the header and the segments that
   * hold the range, so it does not notice damage elsewhere.
   */
  decryptRange(
    source: RandomAccessSource | Blob | Uint8Array,
    options: RangeOptions = {},
  ): ReadableStream<Bytes> {
    checkOptions(options, ["start", "end", "aad", "pool"], "decryptRange");
    const { start = 0, end = Number.MAX_SAFE_INTEGER } = options, checked = sourceOf(source);
    checkInteger(end, "the end of the range", checkInteger(start, "the start of the range"));
    return new ReadableStream(
      new RangeReader(this.#format, this.#keying(false, options), checked, start, end),
      { highWaterMark: 0 },
    );
  }

  /** The exact size in bytes of the ciphertext of `plaintextSize` bytes. */
  ciphertextSize(plaintextSize: number): number {
    return this.#format.ciphertextSize(checkInteger(plaintextSize, "the plaintext size"));
  }

  /**
   * The size in bytes of the plaintext in `ciphertextSize` bytes, which only decryption can confirm.
   * A size that no stream has throws `AEADBadTagException`.
   */
  plaintextSize(ciphertextSize: number): number {
    return this.#format.plaintextSize(checkInteger(ciphertextSize, "the ciphertext size"));
  }

  /** Wipes the key. Streams that were already made keep their own copy until they end. */
  destroy(): void {
    this.#key?.fill(0);
    this.#key = undefined;
  }

  #keying(encrypt: boolean, { aad = EMPTY, pool }: StreamOptions): Keying {
    if (!this.#key) throw new IllegalStateException("Cannot use a destroyed key: make a new one");
    checkBytes(aad, "the associated data");
    if (pool !== undefined && !(Number.isInteger(pool?.size) && "encryptPackets" in pool)) {
      throw new IllegalArgumentException(
        `Cannot use ${describeType(pool)} as a pool: pass a CipherPool`,
      );
    }
    return new Keying(this.#format, encrypt, this.#key, aad, pool);
  }
}
