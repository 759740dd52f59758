import {
  type ByteArray,
  type Bytes,
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  InvalidParameterException,
  NoSuchAlgorithmException,
  type RandomSource,
} from "@merlon/core";
import { type ExceptionClass, notInitialised, systemRandom } from "@merlon/core/internal";
import { type AlgorithmParameterSpec, CipherSpi, type Key } from "@merlon/jce";
import { checkKey, encrypts } from "@merlon/jce/internal";

/**
 * What {@linkcode AsymmetricBlockCipher} and {@linkcode AsymmetricHybridCipher} share: a `CipherSpi`
 * that also works by itself, without `Cipher`.
 */
export abstract class CipherSpiExt extends CipherSpi {
  /** The {@linkcode opMode} after `initEncrypt`. */
  static readonly ENCRYPT_MODE = 1;
  /** The {@linkcode opMode} after `initDecrypt`. */
  static readonly DECRYPT_MODE = 2;

  /** `ENCRYPT_MODE` or `DECRYPT_MODE`; 0 until an initialisation succeeds. */
  protected opMode = 0;
  /** The parameters given at initialisation. A subclass may put those that it chose here. */
  protected paramSpec: AlgorithmParameterSpec | null = null;

  /** The name of the cipher. */
  abstract getName(): string;

  /** The size of `key` in bits. Throws `InvalidKeyException` for a key of another kind. */
  abstract getKeySize(key: Key): number;

  /** The most bytes that one message can have, or 0 if there is no limit. */
  abstract getBlockSize(): number;

  /** At most how many bytes the next `update` or `doFinal` gives for `inputLength` bytes. */
  abstract getOutputSize(inputLength: number): number;

  /** Continues the message and returns the output that is ready, which may be empty. */
  abstract update(input: ByteArray, inputOffset?: number, length?: number): Bytes;
  /**
   * Continues the message and returns how many bytes it wrote. (`Count` is always `number`. It lets
   * a subclass declare the first form alone.)
   */
  abstract update<Count extends number = number>(
    input: ByteArray,
    inputOffset: number,
    length: number,
    output: ByteArray,
    outputOffset?: number,
  ): NoInfer<Count>;

  /** Ends the message, with `input` as its last part, and returns the remaining output. */
  abstract doFinal(input?: ByteArray, inputOffset?: number, length?: number): Bytes;
  /** Ends the message, with `input` as its last part, and returns how many bytes it wrote. */
  abstract doFinal<Count extends number = number>(
    input: ByteArray,
    inputOffset: number,
    length: number,
    output: ByteArray,
    outputOffset?: number,
  ): NoInfer<Count>;

  /** Takes the key to encrypt with, and forgets any earlier key and message. */
  protected abstract initCipherEncrypt(
    key: Key,
    parameters: AlgorithmParameterSpec | null,
    random: RandomSource,
  ): void;

  /** Takes the key to decrypt with, and forgets any earlier key and message. */
  protected abstract initCipherDecrypt(key: Key, parameters: AlgorithmParameterSpec | null): void;

  /** Starts to encrypt. A cipher that needs parameters throws `InvalidParameterException`. */
  initEncrypt(key: Key, random?: RandomSource): void;
  /** Starts to encrypt with parameters. */
  initEncrypt(key: Key, parameters: AlgorithmParameterSpec | null, random?: RandomSource): void;
  initEncrypt(key: Key, second?: object | null, third?: RandomSource): void {
    const isRandom = typeof (second as RandomSource | undefined)?.nextBytes === "function";
    const parameters = isRandom ? undefined : second;
    const random = (isRandom ? second as RandomSource : third) ?? systemRandom;
    this.#start(
      CipherSpiExt.ENCRYPT_MODE,
      parameters,
      InvalidParameterException,
      () => this.initCipherEncrypt(checkKey(key), this.paramSpec, random),
    );
  }

  /** Starts to decrypt. If it needs parameters and has none, it throws `InvalidKeyException`. */
  initDecrypt(key: Key, parameters?: AlgorithmParameterSpec | null): void {
    this.#start(
      CipherSpiExt.DECRYPT_MODE,
      parameters,
      InvalidKeyException,
      () => this.initCipherDecrypt(checkKey(key), this.paramSpec),
    );
  }

  /** Null: these ciphers have no IV. */
  getIV(): Bytes | null {
    return null;
  }

  /** The parameters in use, or null. */
  getParameters(): AlgorithmParameterSpec | null {
    return this.paramSpec;
  }

  /** Does nothing: these ciphers have no modes. */
  protected setMode(_mode: string): void {}

  /** Does nothing: each of these ciphers has its own padding. */
  protected setPadding(_padding: string): void {}

  /** Whether the cipher encrypts. Throws `IllegalStateException` before initialisation. */
  protected isEncrypting(): boolean {
    if (this.opMode === 0) throw notInitialised(`The cipher ${this.getName()}`);
    return this.opMode === CipherSpiExt.ENCRYPT_MODE;
  }

  /** Calls `initEncrypt` to encrypt or wrap, and `initDecrypt` to decrypt or unwrap. */
  engineInit(
    opmode: number,
    key: Key,
    parameters: AlgorithmParameterSpec | null,
    random: RandomSource,
  ): void {
    if (encrypts(opmode)) this.initEncrypt(key, parameters, random);
    else this.initDecrypt(key, parameters);
  }

  /** Takes only the two names by which Java says that there is no mode. */
  override engineSetMode(mode: string): void {
    if (/^(NONE|ECB)$/i.test(mode)) return this.setMode(mode);
    throw new NoSuchAlgorithmException(`it has no mode "${mode}": use NONE`);
  }

  /** Takes any name. */
  override engineSetPadding(padding: string): void {
    this.setPadding(padding);
  }

  /** Calls `getBlockSize`. */
  override engineGetBlockSize(): number {
    return this.getBlockSize();
  }

  /** Calls `getKeySize`. */
  override engineGetKeySize(key: Key): number {
    return this.getKeySize(key);
  }

  /** Calls `getOutputSize`. */
  engineGetOutputSize(inputLength: number): number {
    return this.getOutputSize(inputLength);
  }

  /** Calls `update`. */
  engineUpdate(input: Uint8Array, inputOffset: number, length: number): Bytes {
    return this.update(input, inputOffset, length);
  }

  /** Calls `update` with a buffer. */
  override engineUpdateInto(input: Uint8Array, output: Uint8Array, outputOffset: number): number {
    return this.update(input, 0, input.length, output, outputOffset);
  }

  /** Calls `doFinal`. */
  engineDoFinal(input: Uint8Array, inputOffset: number, length: number): Bytes {
    return this.doFinal(input, inputOffset, length);
  }

  /** Calls `doFinal` with a buffer. */
  override engineDoFinalInto(input: Uint8Array, output: Uint8Array, outputOffset: number): number {
    return this.doFinal(input, 0, input.length, output, outputOffset);
  }

  /** Ends the initialisation. It also runs before each new one. Override it to wipe your key. */
  override engineDestroy(): void {
    this.opMode = 0;
    this.paramSpec = null;
  }

  /** `Missing` is what the overloads without parameters throw if the cipher needs some. */
  #start(
    opMode: number,
    parameters: AlgorithmParameterSpec | null | undefined,
    Missing: ExceptionClass,
    initialise: () => void,
  ): void {
    this.engineDestroy();
    this.opMode = opMode;
    this.paramSpec = parameters ?? null;
    try {
      initialise();
    } catch (error) {
      this.engineDestroy();
      const missing = parameters === undefined &&
        error instanceof InvalidAlgorithmParameterException;
      throw missing ? new Missing(error.message) : error;
    }
  }
}
