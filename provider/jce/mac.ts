import {
  type Backend,
  type ByteArray,
  type Bytes,
  IllegalArgumentException,
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  ShortBufferException,
  UnsupportedOperationException,
} from "@merlon/core";
import { notInitialised, outputRange } from "@merlon/core/internal";
import { byteOrRange, checkSpec, jceInput } from "./arguments.ts";
import { Facade } from "./facade.ts";
import { checkKey, type Key } from "./keys.ts";
import { type ProviderChoice, select } from "./lookup.ts";
import type { AlgorithmParameterSpec } from "./parameter_specs.ts";
import type { MacSpi } from "./spi.ts";

/**
 * Authenticates messages by JCE name. Compare its results with `MessageDigest.isEqual`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { getBytes, Mac, SecretKeySpec } from "@merlon/merlon";
 *
 * const mac = Mac.getInstance("HmacSHA256");
 * mac.init(new SecretKeySpec(getBytes("Jefe"), "HmacSHA256"));
 * const tag = mac.doFinal(getBytes("what do ya want for nothing?"));
 * assertEquals(tag.toHex(), "5bdcc146bf60754e6a042426089575c75a003f089d2739839dec58b964ec3843");
 * ```
 */
export class Mac extends Facade<MacSpi> {
  /** What the latest `init` took, if it succeeded. */
  #key: Key | undefined;
  #parameters: AlgorithmParameterSpec | null | undefined;
  #midMessage = false;

  /** Makes a MAC. Names ignore case. */
  static getInstance(algorithm: string, provider?: ProviderChoice): Mac {
    return new Mac(select("Mac", algorithm, provider));
  }

  /** Sets the key and any parameters, which are copied. */
  init(key: Key, parameters?: AlgorithmParameterSpec | null): void {
    this.#key = undefined;
    try {
      this.selection.settle((spi) => spi.engineInit(checkKey(key), checkSpec(parameters)));
    } catch (error) {
      // Java's overload without parameters can only blame the key.
      if (parameters !== undefined || !(error instanceof InvalidAlgorithmParameterException)) {
        throw error;
      }
      throw new InvalidKeyException(error.message);
    }
    this.#key = key;
    this.#parameters = parameters;
    this.#midMessage = false;
  }

  /** The length of the MAC in bytes. */
  getMacLength(): number {
    return this.selection.spi.engineGetMacLength();
  }

  /** Adds one byte, or a range of bytes. */
  update(input: number | ByteArray, inputOffset?: number, length?: number): void {
    this.#started().engineUpdate(byteOrRange(input, inputOffset, length));
    this.#midMessage = true;
  }

  /** Ends the message, with `input` as its last part, returns the MAC, and resets. */
  doFinal(input?: ByteArray): Bytes;
  /** Ends the message, writes the MAC, and resets. */
  doFinal(output: ByteArray, outputOffset: number): void;
  doFinal(bytes?: ByteArray, outputOffset?: number, length?: never): Bytes | void {
    const spi = this.#started();
    if (length !== undefined) {
      throw new IllegalArgumentException("Cannot end a MAC with a range: pass the range to update");
    }
    const target = outputOffset === undefined
      ? undefined
      : outputRange(bytes, outputOffset, spi.engineGetMacLength(), ShortBufferException);
    const last = target || bytes === undefined ? undefined : jceInput(bytes);
    if (last && !spi.engineDoFinalWith) spi.engineUpdate(last);
    this.#midMessage = false;
    if (last && spi.engineDoFinalWith) return spi.engineDoFinalWith(last);
    return target ? target.set(spi.engineDoFinal()) : spi.engineDoFinal();
  }

  /** Forgets the message so far, and keeps the key. */
  reset(): void {
    if (this.#key) this.selection.spi.engineReset();
    this.#midMessage = false;
  }

  /** An independent MAC with the same key, which must not be destroyed. It copies no message. */
  clone(): Mac {
    if (this.#midMessage) {
      throw new UnsupportedOperationException(
        "Cannot clone a MAC in mid-message: clone it before update, or after doFinal or reset",
      );
    }
    const copy = Mac.getInstance(this.getAlgorithm(), this.getProvider());
    if (this.#key) copy.init(this.#key, this.#parameters);
    return copy;
  }

  /** The back end in use. */
  getBackend(): Backend {
    return this.#started().engineGetBackend?.() ?? "js";
  }

  /** Wipes the key. The MAC needs a new `init` before further use. */
  destroy(): void {
    this.#key = undefined;
    this.selection.spi.engineDestroy?.();
  }

  #started(): MacSpi {
    if (!this.#key) throw notInitialised(`The MAC ${this.getAlgorithm()}`);
    return this.selection.spi;
  }
}
