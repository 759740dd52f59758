/**
 * The CBC-based MAC of DSTU 7624.
 *
 * @module
 */

import {
  type Backend,
  type Bytes,
  type CipherParameters,
  DataLengthException,
  type LightweightMac,
} from "@merlon/core";
import { Accumulator, BlockFeeder, checkBitSize, transformOf, xor } from "@merlon/core/internal";
import { DSTU7624Engine } from "@merlon/kalyna";

const NAME = "DSTU7624Mac";

/**
 * A CBC-MAC of whole blocks, whose last is masked with the encryption of zeros. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyParameter } from "@merlon/core";
 * import { DSTU7624Mac } from "@merlon/kalyna-mac";
 *
 * const run = (first: number, length: number) => Uint8Array.from({ length }, (_, i) => first + i);
 * const mac = new DSTU7624Mac(128, 128);
 * mac.init(new KeyParameter(run(0, 16)));
 * mac.update(run(32, 48));
 * assertEquals(mac.doFinal().toHex(), "123b4eab8e63ecf3e645a99c1115e241");
 * ```
 */
export class DSTU7624Mac extends Accumulator implements LightweightMac {
  readonly #engine: DSTU7624Engine;
  readonly #feeder: BlockFeeder;
  readonly #chain: Uint8Array;
  readonly #macSize: number;

  /** `blockBits` is 128, 256 or 512. `macSizeBits` is a multiple of 8, and by default the same. */
  constructor(blockBits: number, macSizeBits: number = blockBits) {
    super();
    this.#engine = new DSTU7624Engine(blockBits);
    const max = this.#engine.getBlockSize();
    this.#macSize = checkBitSize(macSizeBits, { min: 1, max }, "MAC", NAME);
    this.#feeder = new BlockFeeder(max, 1);
    this.#chain = new Uint8Array(max);
  }

  /** Takes a `KeyParameter`. */
  init(parameters: CipherParameters): void {
    this.#engine.init(true, parameters);
    this.reset();
  }

  /** "DSTU7624Mac". */
  getAlgorithmName(): string {
    return NAME;
  }

  /** The length of the MAC in bytes. */
  getMacSize(): number {
    return this.#macSize;
  }

  /** The engine's back end. */
  getBackend(): Backend {
    return this.#engine.getBackend();
  }

  /** Forgets the message so far. */
  reset(): void {
    this.#feeder.clear();
    this.#chain.fill(0);
  }

  /** Wipes the key and the message so far. */
  destroy(): void {
    this.reset();
    this.#engine.destroy();
  }

  /** The length of the MAC in bytes. */
  protected get resultSize(): number {
    return this.#macSize;
  }

  /** Chains all blocks but the last. */
  protected absorb(input: Uint8Array): void {
    const transform = transformOf(this.#engine, "cbcEncrypt", input.length);
    this.#feeder.feed(input, (blocks) => transform.cbcEncrypt(this.#chain, blocks));
  }

  /** Masks the last block and chains it. */
  protected finish(): Bytes {
    const last = new Uint8Array(this.#chain.length), { pending } = this.#feeder;
    if (pending.length % last.length !== 0) {
      throw new DataLengthException(
        `Cannot end ${NAME} ${pending.length} bytes into a block: use a multiple of ${last.length} bytes`,
      );
    }
    const transform = transformOf(this.#engine, "cbcEncrypt", last.length);
    transform.ecb(last, last);
    xor(pending, last, last);
    transform.cbcEncrypt(this.#chain, last);
    const mac = this.#chain.slice(0, this.#macSize);
    last.fill(0);
    this.reset();
    return mac;
  }
}
