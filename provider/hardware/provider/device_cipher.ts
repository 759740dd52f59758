import { type Backend, type Bytes, InvalidKeyException, type RandomSource } from "@merlon/core";
import { DeviceException, type SimulatedDevice } from "@merlon/device";
import { algorithmNamed, isDeviceKey, submit, withClearKey } from "@merlon/device/internal";
import {
  type AlgorithmParameters,
  type AlgorithmParameterSpec,
  CipherSpi,
  type Key,
} from "@merlon/jce";
import { KeyType } from "@merlon/jce/internal";
import { limitation } from "./rules.ts";

/**
 * A software cipher behind the device. Each call with data is submitted first, so a fault leaves
 * the message as it was.
 */
export class DeviceCipher extends CipherSpi {
  /** The cipher that does the work. */
  protected readonly engine: CipherSpi;
  readonly #device: SimulatedDevice;

  constructor(device: SimulatedDevice, engine: CipherSpi) {
    super();
    this.#device = device;
    this.engine = engine;
  }

  override engineSetMode(mode: string): void {
    this.engine.engineSetMode(mode);
  }

  override engineSetPadding(padding: string): void {
    this.engine.engineSetPadding(padding);
  }

  engineInit(
    opmode: number,
    key: Key,
    spec: AlgorithmParameterSpec | null,
    random: RandomSource,
  ): void {
    this.engine.engineInit(opmode, key, spec, random);
  }

  override engineUpdateAAD(input: Uint8Array): void {
    this.engine.engineUpdateAAD(input, 0, input.length);
  }

  engineUpdate(input: Uint8Array): Bytes | null {
    return this.run(input.length, false, () => this.engine.engineUpdate(input, 0, input.length));
  }

  override engineUpdateInto(input: Uint8Array, output: Uint8Array, offset: number): number {
    return this.run(input.length, false, () => this.engine.engineUpdateInto(input, output, offset));
  }

  engineDoFinal(input: Uint8Array): Bytes | null {
    return this.run(input.length, true, () => this.engine.engineDoFinal(input, 0, input.length));
  }

  override engineDoFinalInto(input: Uint8Array, output: Uint8Array, offset: number): number {
    return this.run(input.length, true, () => this.engine.engineDoFinalInto(input, output, offset));
  }

  override engineWrap(key: Key): Bytes {
    const format = key.getFormat();
    if (format?.toUpperCase() === "RAW") return super.engineWrap(key);
    throw limitation(
      InvalidKeyException,
      `Cannot wrap a key in the format ${format} on the device: pass a RAW secret key`,
    );
  }

  override engineUnwrap(wrapped: Uint8Array, algorithm: string, keyType: number): Key {
    if (keyType === KeyType.SECRET) return super.engineUnwrap(wrapped, algorithm, keyType);
    throw limitation(
      InvalidKeyException,
      "Cannot unwrap a public or private key on the device: pass Cipher.SECRET_KEY",
    );
  }

  engineGetOutputSize(inputLength: number): number {
    return this.engine.engineGetOutputSize(inputLength);
  }

  override engineGetBlockSize(): number {
    return this.engine.engineGetBlockSize();
  }

  /** The device does not tell the size of a key inside it. It then gives the smallest. */
  override engineGetKeySize(key: Key): number {
    if (!isDeviceKey(key)) return this.engine.engineGetKeySize(key);
    return algorithmNamed(key.getAlgorithm(), InvalidKeyException).leastBits;
  }

  override engineGetIV(): Bytes | null {
    return this.engine.engineGetIV();
  }

  override engineGetParameters(): AlgorithmParameters | null {
    return this.engine.engineGetParameters();
  }

  override engineGetMode(): ReturnType<CipherSpi["engineGetMode"]> {
    return this.engine.engineGetMode();
  }

  override engineNeedsNewNonce(): boolean {
    return this.engine.engineNeedsNewNonce();
  }

  override engineGetBackend(): Backend {
    return this.engine.engineGetBackend();
  }

  override engineDestroy(): void {
    this.engine.engineDestroy();
  }

  /** Does the `work` of a call with `length` bytes of data, which may be the message's `last`. */
  protected run<T>(length: number, _last: boolean, work: () => T): T {
    submit(this.#device, length);
    return work();
  }

  /** Lends `action` the clear form of a secret key. One that the device refuses is invalid. */
  protected withKey(key: Key, action: (clear: Key) => void): void {
    try {
      withClearKey(this.#device, key, action);
    } catch (cause) {
      if (!(cause instanceof DeviceException && cause.returnCode === 8)) throw cause;
      throw new InvalidKeyException(cause.message, { cause });
    }
  }
}
