/**
 * The CCM mode of DSTU 7624.
 *
 * @module
 */

import { BlockAeadMode } from "@merlon/mode-base/aead";
import { type BlockCipher, IllegalArgumentException } from "@merlon/core";
import { checkBlockCipher, describeType } from "@merlon/core/internal";
import { KccmScheme } from "./scheme.ts";

/**
 * The CCM mode of DSTU 7624 (Kalyna), with a nonce of up to one block and a tag of 8 bytes to one
 * block. Partial blocks follow Bouncy Castle's rule, which no other implementation has confirmed.
 * Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { AEADParameters, KeyParameter } from "@merlon/core";
 * import { DSTU7624Engine } from "@merlon/kalyna";
 * import { KCCMBlockCipher } from "@merlon/kccm";
 *
 * const block = (first: number) => Uint8Array.from({ length: 16 }, (_, i) => first + i);
 * const mode = new KCCMBlockCipher(new DSTU7624Engine(128));
 * mode.init(true, new AEADParameters(new KeyParameter(block(0)), 128, block(16), block(32)));
 * assertEquals(
 *   mode.processPacket(block(48)).toHex(),
 *   "b91a7b8790bbcfcfe65d04e5538e98e2704454c9dd39adace0b19d03f6aab07e",
 * );
 * ```
 */
export class KCCMBlockCipher extends BlockAeadMode {
  /** `nB` is the size in bytes of the field for the message's length: 4, 6 or 8. */
  constructor(engine: BlockCipher, nB = 4) {
    checkBlockCipher(engine, "KCCM");
    if (![4, 6, 8].includes(nB)) {
      const received = typeof nB === "number" ? nB : describeType(nB);
      throw new IllegalArgumentException(`Cannot use ${received} as Nb of KCCM: use 4, 6 or 8`);
    }
    super(engine, new KccmScheme(engine, nB));
  }
}
