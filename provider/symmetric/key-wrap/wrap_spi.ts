import {
  type Backend,
  type Bytes,
  DataLengthException,
  IllegalArgumentException,
  IllegalBlockSizeException,
  InvalidAlgorithmParameterException,
  InvalidCipherTextException,
  ParametersWithIV,
  ParametersWithRandom,
  type RandomSource,
  ShortBufferException,
  UnsupportedOperationException,
  type Wrapper,
} from "@merlon/core";
import {
  concat,
  copyOf,
  describeType,
  type ExceptionClass,
  keyOf,
  MessageBuffer,
  outputRange,
} from "@merlon/core/internal";
import {
  type AlgorithmParameters,
  type AlgorithmParameterSpec,
  Cipher,
  CipherSpi,
  IvParameterSpec,
  type Key,
  type ServiceOf,
} from "@merlon/jce";
import { encrypts, lentKey, parametersOf } from "@merlon/jce/internal";
import { KeyWrap } from "@merlon/key-wrap/internal";
import { derives, INIT_SERVICE, keyBits, type Keying, withKey } from "@merlon/symmetric";

/** A user's own wrapper cannot tell the size of its output, for which BC gives -1. */
export type SizedWrapper = Wrapper & Partial<Pick<KeyWrap, "getOutputSize">>;

/** A key wrap's row. */
export interface WrapRow {
  /** The rules for the key-encryption key. */
  readonly keying: Keying;
  /** The provider's exception for an IV that does not suit. */
  readonly BadIv: ExceptionClass;
  /** The provider's exception for damaged input to `doFinal`. */
  readonly Damaged: ExceptionClass;
  /** The block size that `Cipher` reports; by default 0. */
  readonly blockSize?: number;
  /** The one mode that may follow the name; by default none. */
  readonly mode?: string;
  /** Whether ENCRYPT_MODE and DECRYPT_MODE are refused. */
  readonly keysOnly?: boolean;
  /** The IV to use and report when none is given. */
  defaultIv?(forWrapping: boolean, random: RandomSource): Uint8Array | undefined;
  /** Makes the lightweight wrapper. */
  create(): SizedWrapper;
}

/** Collects the whole input, and gives it to a wrapper. */
class WrapSpi extends CipherSpi {
  readonly #row: WrapRow;
  readonly #wrapper: SizedWrapper;
  readonly #buffer = new MessageBuffer();
  #iv: Uint8Array | undefined;
  #forWrapping = true;

  constructor(row: WrapRow) {
    super();
    this.#row = row;
    this.#wrapper = row.create();
  }

  override engineSetMode(mode: string): void {
    if (mode.toUpperCase() !== this.#row.mode) super.engineSetMode(mode);
  }

  engineInit(
    opmode: number,
    key: Key,
    spec: AlgorithmParameterSpec | null,
    random: RandomSource,
  ): void {
    const { keying, keysOnly, defaultIv, BadIv } = this.#row;
    if (derives(key, keying)) {
      key[INIT_SERVICE](
        { name: keying.name, kind: "wrap" },
        spec,
        (plainKey, plainSpec) => this.engineInit(opmode, plainKey, plainSpec, random),
      );
      return;
    }
    const forWrapping = encrypts(opmode);
    this.#buffer.clear();
    this.#iv = undefined;
    if (keysOnly && opmode !== Cipher.WRAP_MODE && opmode !== Cipher.UNWRAP_MODE) {
      throw new UnsupportedOperationException(
        `Cannot encrypt or decrypt with this ${keying.name} key wrap: use WRAP_MODE or UNWRAP_MODE`,
      );
    }
    if (spec !== null && !(spec instanceof IvParameterSpec)) {
      throw new InvalidAlgorithmParameterException(
        `Cannot use ${describeType(spec)} with a key wrap: pass an IvParameterSpec or nothing`,
      );
    }
    const iv = spec?.getIV() ?? defaultIv?.(forWrapping, random);
    try {
      withKey(key, keying, (parameter) => {
        const keyed = iv ? new ParametersWithIV(parameter, iv) : parameter;
        this.#wrapper.init(forWrapping, new ParametersWithRandom(keyed, random));
      });
    } catch (error) {
      throw error instanceof IllegalArgumentException ? new BadIv(error.message) : error;
    }
    this.#iv = iv;
    this.#forWrapping = forWrapping;
  }

  engineGetOutputSize(inputLength: number): number {
    return this.#wrapper.getOutputSize?.(this.#buffer.length + inputLength) ?? -1;
  }

  engineUpdate(input: Uint8Array): null {
    this.#buffer.append(input);
    return null;
  }

  override engineUpdateInto(input: Uint8Array): number {
    this.#buffer.append(input);
    return 0;
  }

  engineDoFinal(input: Uint8Array): Bytes {
    const result = this.#attempt(input);
    this.#buffer.clear();
    return result;
  }

  override engineDoFinalInto(input: Uint8Array, output: Uint8Array, offset: number): number {
    const result = this.#attempt(input);
    try {
      outputRange(output, offset, result.length, ShortBufferException).set(result);
    } finally {
      result.fill(0);
    }
    this.#buffer.clear();
    return result.length;
  }

  /** Our own wrappers only read the key, so it needs no copy. */
  override engineWrap(key: Key): Bytes {
    const lent = this.#wrapper.wrap === KeyWrap.prototype.wrap && lentKey(key);
    return lent ? this.engineDoFinal(keyOf(lent, key.getAlgorithm())) : super.engineWrap(key);
  }

  override engineGetBlockSize(): number {
    return this.#row.blockSize ?? 0;
  }

  override engineGetKeySize(key: Key): number {
    return keyBits(key, this.#row.keying);
  }

  override engineGetIV(): Bytes | null {
    return this.#iv ? copyOf(this.#iv) : null;
  }

  override engineGetParameters(): AlgorithmParameters | null {
    return this.#iv ? parametersOf(this.#row.keying.name, new IvParameterSpec(this.#iv)) : null;
  }

  override engineGetBackend(): Backend {
    return this.#wrapper.getBackend?.() ?? "js";
  }

  override engineDestroy(): void {
    this.#wrapper.destroy?.();
    this.#buffer.clear();
    this.#iv = undefined;
  }

  /** The result for what is buffered and `input`. The buffer is kept, unless the input is bad. */
  #attempt(input: Uint8Array): Bytes {
    const whole = this.#buffer.length > 0 ? concat([this.#buffer.bytes, input]) : input;
    try {
      return this.#forWrapping ? this.#wrapper.wrap(whole) : this.#wrapper.unwrap(whole);
    } catch (error) {
      this.#buffer.clear();
      if (error instanceof InvalidCipherTextException) throw new this.#row.Damaged(error.message);
      const badLength = error instanceof DataLengthException ||
        error instanceof IllegalArgumentException;
      throw badLength ? new IllegalBlockSizeException(error.message) : error;
    } finally {
      if (whole !== input) whole.fill(0);
    }
  }
}

/** The service for a key wrap, under a standard name and its aliases. */
export function wrapCipher(names: readonly string[], row: WrapRow): ServiceOf<"Cipher"> {
  const [algorithm, ...aliases] = names;
  const { grade, keySizes } = row.keying;
  return { type: "Cipher", algorithm, aliases, grade, keySizes, create: () => new WrapSpi(row) };
}
