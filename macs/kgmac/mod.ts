/**
 * The GMAC of DSTU 7624.
 *
 * @module
 */

import {
  type Backend,
  type Bytes,
  type CipherParameters,
  IllegalArgumentException,
  type LightweightMac,
} from "@merlon/core";
import {
  Accumulator,
  BlockFeeder,
  checkBitSize,
  describeType,
  notInitialised,
} from "@merlon/core/internal";
import { KGCMBlockCipher } from "@merlon/kgcm";
import { Authenticator } from "@merlon/kgcm/internal";
import { ModeState } from "@merlon/mode-base";

/**
 * The tag of KGCM over associated data alone. It does not depend on the nonce. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyParameter, ParametersWithIV } from "@merlon/core";
 * import { DSTU7624Engine } from "@merlon/kalyna";
 * import { KGCMBlockCipher } from "@merlon/kgcm";
 * import { KGMac } from "@merlon/kgmac";
 *
 * const run = (first: number, length: number) => Uint8Array.from({ length }, (_, i) => first + i);
 * const mac = new KGMac(new KGCMBlockCipher(new DSTU7624Engine(128)));
 * mac.init(new ParametersWithIV(new KeyParameter(run(0, 32)), new Uint8Array(16)));
 * mac.update(run(48, 16));
 * assertEquals(mac.doFinal().toHex(), "5ae309ee80b583c6523397adcb5704c4");
 * ```
 */
export class KGMac extends Accumulator implements LightweightMac {
  readonly #state: ModeState;
  readonly #authenticator: Authenticator;
  readonly #feeder: BlockFeeder;
  readonly #macSize: number;
  #length = 0;

  /** Uses the engine of `cipher`. `macSizeBits` is from 64 to the block size, its default. */
  constructor(cipher: KGCMBlockCipher, macSizeBits?: number) {
    super();
    if (!(cipher instanceof KGCMBlockCipher)) {
      throw new IllegalArgumentException(
        `Cannot build KGMac on ${describeType(cipher)}: pass a KGCMBlockCipher`,
      );
    }
    const engine = cipher.getUnderlyingCipher();
    const size = engine.getBlockSize();
    this.#state = new ModeState(engine, {
      name: "KGMAC",
      ivSizes: (max) => ({ min: 0, max }),
      needsIv: true,
    });
    this.#authenticator = new Authenticator(this.#state.engine);
    this.#feeder = new BlockFeeder(size);
    const { tagSizes } = this.#authenticator;
    this.#macSize = checkBitSize(macSizeBits ?? 8 * size, tagSizes, "MAC", this.getAlgorithmName());
  }

  /** Takes a `ParametersWithIV` with a nonce of up to one block. */
  init(parameters: CipherParameters): void {
    this.#state.init(true, parameters);
    this.#authenticator.rekey();
    this.reset();
  }

  /** The names of the engine and the MAC: "DSTU7624-KGMAC". */
  getAlgorithmName(): string {
    return `${this.#state.engine.getAlgorithmName()}-KGMAC`;
  }

  /** The length of the MAC in bytes. */
  getMacSize(): number {
    return this.#macSize;
  }

  /** The engine's back end. */
  getBackend(): Backend {
    return this.#state.engine.getBackend();
  }

  /** Forgets the message so far. */
  reset(): void {
    this.#authenticator.reset();
    this.#feeder.clear();
    this.#length = 0;
  }

  /** Wipes the key and the message so far. */
  destroy(): void {
    this.reset();
    this.#authenticator.destroy();
    this.#state.destroy();
  }

  /** The length of the MAC in bytes. */
  protected get resultSize(): number {
    return this.#macSize;
  }

  /** Hashes the blocks that are complete. */
  protected absorb(input: Uint8Array): void {
    this.#checkKeyed();
    this.#feeder.feed(input, (blocks) => this.#authenticator.absorb(blocks));
    this.#length += input.length;
  }

  /** Hashes the rest and the length. */
  protected finish(): Bytes {
    this.#checkKeyed();
    this.#authenticator.absorb(this.#feeder.pending);
    const mac = this.#authenticator.finish(this.#length, 0, this.#macSize);
    this.reset();
    return mac;
  }

  #checkKeyed(): void {
    if (!this.#state.keyed) throw notInitialised(this.getAlgorithmName());
  }
}
