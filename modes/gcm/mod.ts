/**
 * Galois/counter mode.
 *
 * @module
 */

import { BlockAeadMode } from "@merlon/mode-base/aead";
import type { BlockCipher } from "@merlon/core";
import { checkAbsent, keyedEngine } from "@merlon/core/internal";
import { GcmScheme } from "./scheme.ts";

/**
 * GCM (NIST SP 800-38D) over any cipher with 16-byte blocks. Tags have 32 to 128 bits, by default
 * 128. A nonce has any length but 0, and is best 12 bytes. Grade: **recommended**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { AESEngine } from "@merlon/aes";
 * import { AEADParameters, KeyParameter } from "@merlon/core";
 * import { GCMBlockCipher } from "@merlon/gcm";
 *
 * const cipher = new GCMBlockCipher(new AESEngine());
 * const key = new KeyParameter(new Uint8Array(16));
 * cipher.init(true, new AEADParameters(key, 128, new Uint8Array(12)));
 * assertEquals(cipher.doFinal().toHex(), "58e2fccefa7e3061367f1d57a4e7455a");
 * ```
 */
export class GCMBlockCipher extends BlockAeadMode {
  /** Makes the mode over `engine`. Bouncy Castle's choice of multiplier is refused. */
  constructor(engine: BlockCipher, multiplier?: null) {
    checkAbsent(multiplier, "the multiplier", "GCM");
    super(engine, new GcmScheme(keyedEngine(engine, "GCM")));
  }

  /** The same as the constructor, under the name that newer Bouncy Castle code uses. */
  static newInstance(engine: BlockCipher, multiplier?: null): GCMBlockCipher {
    return new GCMBlockCipher(engine, multiplier);
  }
}
