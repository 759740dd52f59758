/**
 * The CBC-based MAC of DSTU 7624.
 *
 * @module
 */

import { type CipherParameters, DataLengthException } from "@merlon/core";
import { keyOf, xor } from "@merlon/core/internal";
import { DSTU7624Engine } from "@merlon/kalyna";
import { ChainedMac } from "@merlon/mode-base";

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
export class DSTU7624Mac extends ChainedMac {
  /** `blockBits` is 128, 256 or 512. `macSizeBits` is a multiple of 8, and by default the same. */
  constructor(blockBits: number, macSizeBits?: number) {
    super(new DSTU7624Engine(blockBits), "MAC", macSizeBits);
  }

  /** Takes a `KeyParameter`. */
  override init(parameters: CipherParameters): void {
    keyOf(parameters, NAME);
    super.init(parameters);
  }

  /** "DSTU7624Mac". */
  override getAlgorithmName(): string {
    return NAME;
  }

  /** Masks the last block and chains it. */
  protected chainLast(pending: Uint8Array, block: Uint8Array): void {
    if (pending.length % block.length !== 0) {
      throw new DataLengthException(
        `Cannot end ${NAME} ${pending.length} bytes into a block: use a multiple of ${block.length} bytes`,
      );
    }
    this.state.transform("ecb", block.length).ecb(block, block);
    xor(pending, block, block);
    this.chain(block);
  }
}
