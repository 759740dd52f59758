/**
 * The MAC of Galois/counter mode.
 *
 * @module
 */

import {
  NonceHistory,
  readSettings,
  repeatedNonce,
  SchemeKey,
  spentNonce,
} from "@merlon/mode-base/aead";
import {
  type Backend,
  type Bytes,
  type CipherParameters,
  IllegalArgumentException,
  type LightweightMac,
  ParametersWithIV,
} from "@merlon/core";
import {
  Accumulator,
  BlockFeeder,
  checkBitSize,
  copyOf,
  describeType,
  EMPTY,
  keyedEngine,
  notInitialised,
} from "@merlon/core/internal";
import { GCMBlockCipher } from "@merlon/gcm";
import { type GcmMessage, GcmScheme } from "@merlon/gcm/internal";

/** Input is gathered into runs of this many bytes, because each call to GHASH has a fixed cost. */
const RUN = 1024;

/**
 * GMAC (NIST SP 800-38D): the tag of GCM for a message that is all associated data. Each message
 * needs an `init` with a new nonce. Grade: **recommended**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { AESEngine } from "@merlon/aes";
 * import { KeyParameter, ParametersWithIV } from "@merlon/core";
 * import { GCMBlockCipher } from "@merlon/gcm";
 * import { GMac } from "@merlon/gmac";
 *
 * const mac = new GMac(new GCMBlockCipher(new AESEngine()));
 * mac.init(new ParametersWithIV(new KeyParameter(new Uint8Array(16)), new Uint8Array(12)));
 * assertEquals(mac.doFinal().toHex(), "58e2fccefa7e3061367f1d57a4e7455a");
 * ```
 */
export class GMac extends Accumulator implements LightweightMac {
  readonly #name: string;
  readonly #scheme: GcmScheme;
  readonly #history = new NonceHistory();
  readonly #feeder = new BlockFeeder(RUN);
  #macSize: number;
  readonly #key: SchemeKey;
  /** Present from `init` until a MAC is given out under it. */
  #start: { nonce: Uint8Array; aad: Uint8Array } | undefined;
  #message: GcmMessage | undefined;

  /** Uses the engine of `cipher`. `macSizeBits` is from 32 to 128, in steps of 8. */
  constructor(cipher: GCMBlockCipher, macSizeBits = 128) {
    super();
    if (!(cipher instanceof GCMBlockCipher)) {
      throw new IllegalArgumentException(
        `Cannot build GMAC on ${describeType(cipher)}: pass a GCMBlockCipher`,
      );
    }
    const engine = cipher.getUnderlyingCipher();
    this.#name = `${engine.getAlgorithmName()}-GMAC`;
    this.#scheme = new GcmScheme(keyedEngine(engine, "GCM"));
    this.#key = new SchemeKey(this.#scheme);
    this.#macSize = checkBitSize(macSizeBits, this.#scheme.tagSizes, "MAC", this.#name);
  }

  /**
   * Takes a `ParametersWithIV`, or `AEADParameters`, which also set the size of the MAC. It refuses
   * any of the last 1,024 nonces that this object was given under the same key.
   */
  init(parameters: CipherParameters): void {
    this.#start = undefined;
    this.reset();
    const { key, nonce, aad, tagSize } = readSettings(this.#scheme, parameters);
    const keyBytes = this.#key.set(key);
    if (!this.#history.add(keyBytes, nonce)) {
      throw repeatedNonce(this.#name);
    }
    if (!(parameters instanceof ParametersWithIV)) this.#macSize = tagSize;
    this.#start = { nonce, aad };
  }

  /** The names of the engine and the MAC, such as "AES-GMAC". */
  getAlgorithmName(): string {
    return this.#name;
  }

  /** The length of the MAC in bytes. */
  getMacSize(): number {
    return this.#macSize;
  }

  /** The engine's back end. */
  getBackend(): Backend {
    return this.#scheme.getBackend();
  }

  /** Forgets the message so far. */
  reset(): void {
    this.#feeder.clear();
    this.#message?.destroy();
    this.#message = undefined;
  }

  /** Wipes the key and the message so far, and forgets which nonces were used. */
  destroy(): void {
    this.reset();
    this.#key.destroy();
    this.#history.clear();
    this.#start = undefined;
  }

  /** The length of the MAC in bytes. */
  protected get resultSize(): number {
    return this.#macSize;
  }

  /** Hashes the runs that are complete. */
  protected absorb(input: Uint8Array): void {
    const message = this.#begun();
    this.#feeder.feed(input, (blocks) => message.authenticate(blocks));
  }

  /** Gives out the MAC, which spends the nonce. */
  protected finish(): Bytes {
    const mac = copyOf(this.#begun().tag(this.#macSize, this.#feeder.pending, EMPTY));
    this.#start = undefined;
    this.reset();
    return mac;
  }

  #begun(): GcmMessage {
    if (this.#message) return this.#message;
    if (!this.#key.present) throw notInitialised(this.#name);
    if (!this.#start) {
      throw spentNonce(this.#name);
    }
    const message = this.#message = this.#scheme.begin(this.#start.nonce);
    this.absorb(this.#start.aad);
    return message;
  }
}
