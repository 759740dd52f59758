import {
  type Backend,
  type BlockCipher,
  type ByteArray,
  type Bytes,
  type CipherParameters,
  DataLengthException,
  IllegalArgumentException,
  IllegalStateException,
  InvalidCipherTextException,
  ParametersWithIV,
  type RandomSource,
  type Wrapper,
} from "@merlon/core";
import {
  type BlockTransform,
  checkInteger,
  checkSize,
  copyOf,
  inputRange,
  ivOf,
  type KeyedEngine,
  keyedEngine,
  notInitialised,
  privateCopyOf,
  type Sizes,
  splitRandom,
  type Work,
} from "@merlon/core/internal";

/** What sets one key wrap's `init` apart from another's. */
export interface WrapRules {
  /** Its name in messages, such as "RFC 3394 key wrap". */
  readonly name: string;
  /** The engine's block sizes in bytes. */
  readonly blockSizes: Sizes;
  /** The size of the IV in bytes, or 0 if none may be given. */
  ivSize(forWrapping: boolean, blockSize: number): number;
  /** Whether a bare key is refused. */
  readonly needsIv?: boolean;
  /** Whether wrapping deciphers, and unwrapping enciphers. */
  readonly reversed?: boolean;
}

/** What `init` was given, beside the key. */
export interface WrapSettings {
  /** The IV, if there was one. */
  readonly iv: Uint8Array | undefined;
  /** The source of randomness. */
  readonly random: RandomSource;
}

/** Java's call sequence and checks, for every key wrap. */
export abstract class KeyWrap implements Wrapper {
  /** The size of the engine's block in bytes. */
  protected readonly blockSize: number;
  readonly #engine: KeyedEngine;
  readonly #rules: WrapRules;
  #settings: WrapSettings | undefined;
  #forWrapping = true;

  /** Makes a wrapper over `engine`. */
  constructor(engine: BlockCipher, rules: WrapRules) {
    this.#engine = keyedEngine(engine, rules.name);
    this.#rules = rules;
    this.blockSize = engine.getBlockSize();
    checkSize(this.blockSize, rules.blockSizes, "block", rules.name);
  }

  /** The size in bytes of a wrapped key of `length` bytes. */
  protected abstract wrappedSize(length: number): number;

  /** Wraps `key` into `output`, which is all zeros and has the wrapped size. */
  protected abstract seal(key: Uint8Array, output: Uint8Array, settings: WrapSettings): void;

  /** Unwraps `data` in place. Returns the view of it that is the key, or nothing if a check fails. */
  protected abstract open(data: Uint8Array, settings: WrapSettings): Uint8Array | undefined;

  /** Takes a `KeyParameter` or a `ParametersWithIV`, alone or in a `ParametersWithRandom`. */
  init(forWrapping: boolean, parameters: CipherParameters): void {
    this.#settings = undefined;
    const { name, needsIv, reversed = false } = this.#rules;
    const [inner, random] = splitRandom(parameters);
    const hasIv = inner instanceof ParametersWithIV;
    const iv = hasIv ? privateCopyOf(ivOf(inner)) : undefined;
    const ivSize = this.#rules.ivSize(forWrapping, this.blockSize);
    if (iv ? ivSize === 0 : needsIv) {
      throw new IllegalArgumentException(
        `Cannot ${forWrapping ? "wrap" : "unwrap"} with ${name} ${
          iv ? "and an IV: pass only the key" : `without an IV: pass one of ${ivSize} bytes`
        }`,
      );
    }
    if (iv) checkSize(iv.length, [ivSize], "IV", name);
    this.#engine.init(forWrapping ? !reversed : reversed, hasIv ? inner.getParameters()! : inner);
    this.#forWrapping = forWrapping;
    this.#settings = { iv, random };
  }

  /** Bouncy Castle's name for it, which for most is the engine's. */
  getAlgorithmName(): string {
    return this.#engine.getAlgorithmName();
  }

  /** The engine's back end. */
  getBackend(): Backend {
    return this.#engine.getBackend();
  }

  /** At most how many bytes `wrap` or `unwrap`, whichever it is set for, gives for `length`. */
  getOutputSize(length: number): number {
    checkInteger(length, "the length");
    if (this.#forWrapping) return this.wrappedSize(length);
    return Math.max(0, length - this.overhead);
  }

  /** Wraps key bytes. */
  wrap(input: ByteArray, inputOffset?: number, length?: number): Bytes {
    const settings = this.#setFor(true);
    const key = inputRange(input, inputOffset, length);
    const output = new Uint8Array(this.wrappedSize(key.length));
    this.seal(key, output, settings);
    return output;
  }

  /** Unwraps key bytes. Throws `InvalidCipherTextException` if the integrity check fails. */
  unwrap(input: ByteArray, inputOffset?: number, length?: number): Bytes {
    const settings = this.#setFor(false);
    const data = privateCopyOf(inputRange(input, inputOffset, length));
    try {
      const key = this.open(data, settings);
      if (key) return copyOf(key);
    } finally {
      data.fill(0);
    }
    throw new InvalidCipherTextException(
      "Cannot unwrap the key: the wrapping key or IV is wrong, or the data is damaged",
    );
  }

  /** Wipes the key. */
  destroy(): void {
    this.#engine.destroy();
    this.#settings = undefined;
  }

  /** The fewest bytes that wrapping adds. */
  protected get overhead(): number {
    return this.wrappedSize(0);
  }

  /** The engine's bulk operations, for `length` bytes of `work`. */
  protected transform(work: Work, length: number): BlockTransform {
    return this.#engine.transform(work, length);
  }

  /** Refuses input that is shorter than `min` bytes, or no multiple of `unit`. */
  protected checkLength({ length }: Uint8Array, unit: number, min: number): void {
    if (length >= min && length % unit === 0) return;
    const Refusal = this.#forWrapping ? DataLengthException : InvalidCipherTextException;
    throw new Refusal(
      `Cannot ${
        this.#forWrapping ? "wrap" : "unwrap"
      } ${length} bytes with ${this.#rules.name}: use ${min} or more${
        unit > 1 ? `, in steps of ${unit}` : ""
      }`,
    );
  }

  #setFor(wrapping: boolean): WrapSettings {
    if (!this.#settings) throw notInitialised(this.#rules.name);
    if (this.#forWrapping === wrapping) return this.#settings;
    throw new IllegalStateException(
      `${this.#rules.name} is not set to ${
        wrapping ? "wrap" : "unwrap"
      }: call init with ${wrapping}`,
    );
  }
}
