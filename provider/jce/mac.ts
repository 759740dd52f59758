import {
  type Backend,
  type Bytes,
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  ShortBufferException,
} from "@merlon/core";
import { checkByte, notInitialised, outputRange } from "@merlon/core/internal";
import { checkSpec, jceInput } from "./arguments.ts";
import { Facade } from "./facade.ts";
import { checkKey, type Key } from "./keys.ts";
import { type ProviderChoice, select } from "./lookup.ts";
import type { AlgorithmParameterSpec } from "./parameter_specs.ts";
import type { MacSpi } from "./spi.ts";

/** Authenticates messages by JCE name. Compare its results with `MessageDigest.isEqual`. */
export class Mac extends Facade<MacSpi> {
  #initialised = false;

  /** Makes a MAC. Names ignore case. */
  static getInstance(algorithm: string, provider?: ProviderChoice): Mac {
    return new Mac(select("Mac", algorithm, provider));
  }

  /** Sets the key and any parameters, which are copied. */
  init(key: Key, parameters?: AlgorithmParameterSpec | null): void {
    this.#initialised = false;
    try {
      this.selection.settle((spi) => spi.engineInit(checkKey(key), checkSpec(parameters)));
    } catch (error) {
      // Java's overload without parameters can only blame the key.
      if (parameters !== undefined || !(error instanceof InvalidAlgorithmParameterException)) {
        throw error;
      }
      throw new InvalidKeyException(error.message);
    }
    this.#initialised = true;
  }

  /** The length of the MAC in bytes. */
  getMacLength(): number {
    return this.selection.spi.engineGetMacLength();
  }

  /** Adds one byte, or a range of bytes. */
  update(input: number | Uint8Array, inputOffset?: number, length?: number): void {
    this.#started().engineUpdate(
      typeof input === "number"
        ? Uint8Array.of(checkByte(input))
        : jceInput(input, inputOffset, length),
    );
  }

  /** Ends the message, with `input` as its last part, returns the MAC, and resets. */
  doFinal(input?: Uint8Array): Bytes;
  /** Ends the message, writes the MAC, and resets. */
  doFinal(output: Uint8Array, outputOffset: number): void;
  doFinal(bytes?: Uint8Array, outputOffset?: number): Bytes | void {
    const spi = this.#started();
    if (outputOffset !== undefined) {
      return outputRange(bytes, outputOffset, spi.engineGetMacLength(), ShortBufferException).set(
        spi.engineDoFinal(),
      );
    }
    if (bytes !== undefined) spi.engineUpdate(jceInput(bytes));
    return spi.engineDoFinal();
  }

  /** Forgets the message so far, and keeps the key. */
  reset(): void {
    if (this.#initialised) this.selection.spi.engineReset();
  }

  /** The back end in use. */
  getBackend(): Backend {
    return this.#started().engineGetBackend?.() ?? "js";
  }

  /** Wipes the key. The MAC needs a new `init` before further use. */
  destroy(): void {
    this.#initialised = false;
    this.selection.spi.engineDestroy?.();
  }

  #started(): MacSpi {
    if (!this.#initialised) throw notInitialised(`The MAC ${this.getAlgorithm()}`);
    return this.selection.spi;
  }
}
