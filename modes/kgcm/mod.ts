/**
 * The Galois/counter mode of DSTU 7624.
 *
 * @module
 */

import { BlockAeadMode } from "@merlon/mode-base/aead";
import type { BlockCipher } from "@merlon/core";
import { KgcmScheme } from "./scheme.ts";

/**
 * The Galois/counter mode of DSTU 7624 (Kalyna), with a nonce of up to one block and a tag of
 * 8 bytes to one block. **The tag does not cover the nonce**: put it in the associated data as well.
 * Partial blocks follow Bouncy Castle's rule, which no other implementation has confirmed.
 * Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { AEADParameters, KeyParameter } from "@merlon/core";
 * import { DSTU7624Engine } from "@merlon/kalyna";
 * import { KGCMBlockCipher } from "@merlon/kgcm";
 *
 * const run = (first: number, length = 16) => Uint8Array.from({ length }, (_, i) => first + i);
 * const mode = new KGCMBlockCipher(new DSTU7624Engine(128));
 * mode.init(true, new AEADParameters(new KeyParameter(run(0)), 128, run(16), run(32)));
 * const sealed = mode.processPacket(run(48, 32));
 * assertEquals(sealed.subarray(32).toHex(), "c8310571cd60f9584b45c1b4ece179af");
 * ```
 */
export class KGCMBlockCipher extends BlockAeadMode {
  /** Makes the mode over `engine`, whose blocks are 16, 32 or 64 bytes. */
  constructor(engine: BlockCipher) {
    super(engine, new KgcmScheme(engine));
  }
}
