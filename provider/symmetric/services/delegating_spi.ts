/**
 * The base of the `CipherSpi` classes that users construct themselves.
 *
 * @module
 */

import {
  type Backend,
  type ByteArray,
  type Bytes,
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  type RandomSource,
  UnsupportedOperationException,
} from "@merlon/core";
import { checkBytes, checkInteger, checkString, notInitialised } from "@merlon/core/internal";
import {
  AlgorithmParameters,
  type AlgorithmParameterSpec,
  CipherSpi,
  type Key,
  type ServiceOf,
} from "@merlon/jce";
import { checkKey, checkSpec, jceInput, specOf, valueAndRandom } from "@merlon/jce/internal";

/** Makes a cipher with a mode and a padding, or with its default for either. */
export type SpiFactory = (mode?: string, padding?: string) => CipherSpi;

/** The factory of a service's ciphers. */
export function factoryOf(service: () => Pick<ServiceOf<"Cipher">, "create">): SpiFactory {
  return (mode, padding) => {
    const spi = service().create();
    if (mode !== undefined) spi.engineSetMode(mode);
    if (padding !== undefined) spi.engineSetPadding(padding);
    return spi;
  };
}

/**
 * A `CipherSpi` with Java's overloads, over one of a provider's. No `Cipher` need stand in front of
 * it, so it checks its arguments and the order of calls itself.
 */
export abstract class DelegatingCipherSpi extends CipherSpi {
  readonly #factory: SpiFactory | undefined;
  #spi: CipherSpi | undefined;
  #mode: string | undefined;
  #padding: string | undefined;
  #initialised = false;

  /** Without a factory, the subclass must override what it needs. */
  protected constructor(factory?: SpiFactory, mode?: string, padding?: string) {
    super();
    this.#factory = factory;
    if (mode === undefined && padding === undefined) return;
    this.#configure(checkString(mode, "the mode"), checkString(padding, "the padding"));
  }

  /** Sets the mode. The cipher then needs a new `engineInit`. */
  override engineSetMode(mode: string): void {
    this.#configure(checkString(mode, "the mode"), this.#padding);
  }

  /** Sets the padding. The cipher then needs a new `engineInit`. */
  override engineSetPadding(padding: string): void {
    this.#configure(this.#mode, checkString(padding, "the padding"));
  }

  /** Sets the operation, as on `Cipher`, and the key. Any parameters come before `random`. */
  engineInit(
    opmode: number,
    key: Key,
    parameters?: AlgorithmParameterSpec | AlgorithmParameters | RandomSource | null,
    random?: RandomSource | null,
  ): void {
    this.#initialised = false;
    checkInteger(opmode, "the operation mode", 1, 4);
    const [given, source] = valueAndRandom(parameters, random);
    const spec = given instanceof AlgorithmParameters ? specOf(given) : checkSpec(given);
    try {
      this.#delegate().engineInit(opmode, checkKey(key), spec, source);
    } catch (error) {
      const blamesKey = given === undefined && error instanceof InvalidAlgorithmParameterException;
      throw blamesKey ? new InvalidKeyException(error.message) : error;
    }
    this.#initialised = true;
  }

  /** Adds associated data. */
  override engineUpdateAAD(input: ByteArray, inputOffset?: number, length?: number): void {
    const aad = jceInput(input, inputOffset, length);
    this.#started().engineUpdateAAD(aad, 0, aad.length);
  }

  /** Continues the message and returns the output that is ready. */
  engineUpdate(input: ByteArray, inputOffset?: number, length?: number): Bytes;
  /** Continues the message and returns how many bytes it wrote. */
  engineUpdate<Count extends number = number>(
    input: ByteArray,
    inputOffset: number,
    length: number,
    output: ByteArray,
    outputOffset?: number,
  ): NoInfer<Count>;
  engineUpdate(
    input: ByteArray,
    inputOffset?: number,
    length?: number,
    output?: ByteArray,
    outputOffset = 0,
  ): Bytes | number {
    const source = jceInput(input, inputOffset, length);
    const spi = this.#started();
    if (output === undefined) {
      return spi.engineUpdate(source, 0, source.length) ?? new Uint8Array(0);
    }
    const target = checkBytes(output, "the output buffer");
    return spi.engineUpdateInto(source, target, checkInteger(outputOffset, "the output offset"));
  }

  /** Ends the message and returns the remaining output. */
  engineDoFinal(input?: ByteArray | null, inputOffset?: number, length?: number): Bytes;
  /** Ends the message and returns how many bytes it wrote. */
  engineDoFinal<Count extends number = number>(
    input: ByteArray | null,
    inputOffset: number,
    length: number,
    output: ByteArray,
    outputOffset?: number,
  ): NoInfer<Count>;
  engineDoFinal(
    input?: ByteArray | null,
    inputOffset?: number,
    length?: number,
    output?: ByteArray,
    outputOffset = 0,
  ): Bytes | number {
    const source = jceInput(input ?? new Uint8Array(0), inputOffset, length);
    const spi = this.#started();
    if (output === undefined) {
      return spi.engineDoFinal(source, 0, source.length) ?? new Uint8Array(0);
    }
    const target = checkBytes(output, "the output buffer");
    return spi.engineDoFinalInto(source, target, checkInteger(outputOffset, "the output offset"));
  }

  /** See {@linkcode CipherSpi.engineUpdateInto}. */
  override engineUpdateInto(input: Uint8Array, output: Uint8Array, outputOffset: number): number {
    // A subclass may have its own `engineUpdate`, which the default way goes through.
    return this.engineUpdate === DelegatingCipherSpi.prototype.engineUpdate
      ? this.#started().engineUpdateInto(input, output, outputOffset)
      : super.engineUpdateInto(input, output, outputOffset);
  }

  /** See {@linkcode CipherSpi.engineDoFinalInto}. */
  override engineDoFinalInto(input: Uint8Array, output: Uint8Array, outputOffset: number): number {
    // A subclass may have its own `engineDoFinal`, which the default way goes through.
    return this.engineDoFinal === DelegatingCipherSpi.prototype.engineDoFinal
      ? this.#started().engineDoFinalInto(input, output, outputOffset)
      : super.engineDoFinalInto(input, output, outputOffset);
  }

  /** Encrypts a key. */
  override engineWrap(key: Key): Bytes {
    return this.#factory ? this.#started().engineWrap(checkKey(key)) : super.engineWrap(key);
  }

  /** Decrypts a key of a type from 1 to 3, as on `Cipher`. */
  override engineUnwrap(wrapped: ByteArray, algorithm: string, keyType: number): Key {
    const bytes = checkBytes(wrapped, "the wrapped key");
    checkString(algorithm, "the key's algorithm");
    checkInteger(keyType, "the key type", 1, 3);
    return this.#factory
      ? this.#started().engineUnwrap(bytes, algorithm, keyType)
      : super.engineUnwrap(bytes, algorithm, keyType);
  }

  /** At most how many bytes the next call gives for `inputLength` bytes. */
  engineGetOutputSize(inputLength: number): number {
    return this.#started().engineGetOutputSize(checkInteger(inputLength, "the input length"));
  }

  /** The size of a block in bytes, or 0 if there are no blocks. */
  override engineGetBlockSize(): number {
    return this.#factory ? this.#delegate().engineGetBlockSize() : 0;
  }

  /** The size of a key in bits. */
  override engineGetKeySize(key: Key): number {
    return this.#delegate().engineGetKeySize(checkKey(key));
  }

  /** A copy of the IV in use, or null. */
  override engineGetIV(): Bytes | null {
    return this.#spi?.engineGetIV() ?? null;
  }

  /** The parameters in use, or null. */
  override engineGetParameters(): AlgorithmParameters | null {
    return this.#spi?.engineGetParameters() ?? null;
  }

  /** See {@linkcode CipherSpi.engineGetMode}. */
  override engineGetMode(): ReturnType<CipherSpi["engineGetMode"]> {
    return this.#factory && this.#delegate().engineGetMode();
  }

  /** See {@linkcode CipherSpi.engineNeedsNewNonce}. */
  override engineNeedsNewNonce(): boolean {
    return this.#spi?.engineNeedsNewNonce() ?? false;
  }

  /** The back end in use. */
  override engineGetBackend(): Backend {
    return this.#initialised ? this.#delegate().engineGetBackend() : "js";
  }

  /** Wipes the key and any buffered data. */
  override engineDestroy(): void {
    this.#initialised = false;
    this.#spi?.engineDestroy();
  }

  #create(mode?: string, padding?: string): CipherSpi {
    if (this.#factory) return this.#factory(mode, padding);
    throw new UnsupportedOperationException(
      "Cannot do that without an engine: pass one to the constructor, or override the method",
    );
  }

  #configure(mode?: string, padding?: string): void {
    const spi = this.#create(mode, padding);
    this.#spi?.engineDestroy();
    this.#initialised = false;
    this.#spi = spi;
    this.#mode = mode;
    this.#padding = padding;
  }

  #delegate(): CipherSpi {
    return this.#spi ??= this.#create();
  }

  #started(): CipherSpi {
    if (!this.#initialised) throw notInitialised("The cipher");
    return this.#delegate();
  }
}
