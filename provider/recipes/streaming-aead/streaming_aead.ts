import {
  type ByteArray,
  type Bytes,
  IllegalArgumentException,
  IllegalStateException,
  InvalidKeyException,
} from "@merlon/core";
import {
  checkBytes,
  checkCallback,
  checkLong,
  checkOptions,
  checkSignal,
  copyOf,
  describeType,
  EMPTY,
  INTERNAL,
} from "@merlon/core/internal";
import { guard, lacksStreams } from "@merlon/streams/internal";
import { convertFile } from "./files/convert.ts";
import type { FilePlace } from "./files/host.ts";
import { inputPlace, replaceFile } from "./files/staging.ts";
import { Format, type StreamingAeadOptions } from "./format.ts";
import { type RandomAccessSource, RangeReader, sourceOf } from "./range.ts";
import { Keying, type SegmentPool } from "./segment_cipher.ts";
import { SegmentTransformer } from "./segment_transformer.ts";

/** The options of one stream. */
export interface StreamOptions<Input extends ByteArray = Uint8Array> {
  /** Associated data, which is authenticated but not stored. Decryption needs the same. */
  readonly aad?: Input;
  /** A `CipherPool` to spread the segments over. */
  readonly pool?: SegmentPool;
}

/** The options of {@linkcode StreamingAead.decryptRange}. */
export interface RangeOptions<
  Input extends ByteArray = Uint8Array,
  Position extends number | bigint = number,
> extends StreamOptions<Input> {
  /** The position in the plaintext of the first byte. The default is 0. */
  readonly start?: Position;
  /** The position after the last byte. By default, or if it lies past the end, the end. */
  readonly end?: Position;
}

/** The options of {@linkcode StreamingAead.encryptFile} and {@linkcode StreamingAead.decryptFile}. */
export interface FileOptions extends StreamOptions<ByteArray> {
  /** Stops the work, which rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Hears how many bytes of the input are done. If it throws, the work fails with that error. */
  readonly onProgress?: (done: number, total: number) => void;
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
  constructor(key: ByteArray, options: StreamingAeadOptions = {}) {
    this.#format = new Format(options);
    const bytes = checkBytes(key, "the key");
    const { length } = bytes;
    const { derivedKeySize } = this.#format;
    if (length < derivedKeySize) {
      throw new InvalidKeyException(
        `Cannot use a ${length}-byte key with StreamingAead: use at least the derivedKeySize of ${derivedKeySize} bytes`,
      );
    }
    this.#key = copyOf(bytes);
  }

  /** A stream from plaintext to ciphertext. */
  encryptStream(options: StreamOptions<ByteArray> = {}): TransformStream<ByteArray, Bytes> {
    checkOptions(options, ["aad", "pool"], "encryptStream");
    return this.#stream(this.#keying(true, options));
  }

  /** A stream from ciphertext to plaintext. */
  decryptStream(options: StreamOptions<ByteArray> = {}): TransformStream<ByteArray, Bytes> {
    checkOptions(options, ["aad", "pool"], "decryptStream");
    return this.#stream(this.#keying(false, options));
  }

  /**
   * Encrypts a regular file into another, faster than a stream can. The output appears, or replaces
   * an older file, only when it is whole. A file that cannot be read or written, or that changes
   * meanwhile, gives an `IOException`.
   */
  encryptFile(input: string | URL, output: string | URL, options: FileOptions = {}): Promise<void> {
    return this.#file(true, input, output, options);
  }

  /**
   * The inverse of {@linkcode encryptFile}. The output appears only when all of it is verified, and
   * a new one can be read by its owner alone.
   */
  decryptFile(input: string | URL, output: string | URL, options: FileOptions = {}): Promise<void> {
    return this.#file(false, input, output, options);
  }

  /**
   * Decrypts a range of the plaintext. It reads and verifies only the header and the segments that
   * hold the range, so it does not notice damage elsewhere.
   */
  decryptRange(
    source: RandomAccessSource<ByteArray> | Blob | ByteArray,
    options: RangeOptions<ByteArray, number | bigint> = {},
  ): ReadableStream<Bytes> {
    checkOptions(options, ["start", "end", "aad", "pool"], "decryptRange");
    const checked = sourceOf(source);
    const start = checkLong(options.start ?? 0, "the start of the range");
    const end = checkLong(options.end ?? Number.MAX_SAFE_INTEGER, "the end of the range", start);
    const reader = new RangeReader(this.#format, this.#keying(false, options), checked, start, end);
    try {
      return new ReadableStream(reader, { highWaterMark: 0 });
    } catch (cause) {
      reader.cancel();
      throw lacksStreams(cause);
    }
  }

  /** The exact size in bytes of the ciphertext of `plaintextSize` bytes. */
  ciphertextSize(plaintextSize: number | bigint): number {
    return this.#format.ciphertextSize(checkLong(plaintextSize, "the plaintext size"));
  }

  /**
   * The size in bytes of the plaintext in `ciphertextSize` bytes, which only decryption can confirm.
   * A size that no stream has throws `AEADBadTagException`.
   */
  plaintextSize(ciphertextSize: number | bigint): number {
    return this.#format.plaintextSize(checkLong(ciphertextSize, "the ciphertext size"));
  }

  /** Wipes the key. Streams that were already made keep their own copy until they end. */
  destroy(): void {
    this.#key?.fill(0);
    this.#key = undefined;
  }

  /** For the command, which stages its own output and puts a header in front of the stream. */
  [INTERNAL](
    encrypt: boolean,
    input: FilePlace,
    output: FilePlace,
    options: FileOptions,
  ): Promise<void> {
    return convertFile(this.#format, this.#keying(encrypt, options), input, output, options);
  }

  #stream(keying: Keying): TransformStream<ByteArray, Bytes> {
    const [transformer, check] = guard(new SegmentTransformer(this.#format, keying));
    return check(new TransformStream(transformer));
  }

  async #file(
    encrypt: boolean,
    input: string | URL,
    output: string | URL,
    options: FileOptions,
  ): Promise<void> {
    const method = encrypt ? "encryptFile" : "decryptFile";
    checkOptions(options, ["aad", "pool", "signal", "onProgress"], method);
    const signal = checkSignal(options.signal);
    const onProgress = checkCallback(options.onProgress, "onProgress");
    const keying = this.#keying(encrypt, options);
    try {
      const source = await inputPlace(input);
      await replaceFile(
        output,
        { secret: !encrypt, signal },
        (target) => convertFile(this.#format, keying, source, target, { signal, onProgress }),
      );
    } finally {
      keying.destroy();
    }
  }

  #keying(encrypt: boolean, { aad = EMPTY, pool }: StreamOptions<ByteArray>): Keying {
    if (!this.#key) throw new IllegalStateException("Cannot use a destroyed key: make a new one");
    const bytes = checkBytes(aad, "the associated data");
    if (pool !== undefined && !(Number.isInteger(pool?.size) && "encryptPackets" in pool)) {
      throw new IllegalArgumentException(
        `Cannot use ${describeType(pool)} as a pool: pass a CipherPool`,
      );
    }
    return new Keying(this.#format, encrypt, this.#key, bytes, pool);
  }
}
