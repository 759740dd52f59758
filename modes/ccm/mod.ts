/**
 * Counter mode with CBC-MAC.
 *
 * @module
 */

import { BlockAeadMode } from "@merlon/mode-base/aead";
import type { BlockCipher } from "@merlon/core";
import { CcmScheme } from "./scheme.ts";

/**
 * CCM (NIST SP 800-38C) over any cipher with 16-byte blocks. Nonces have 7 to 13 bytes, and tags 32
 * to 128 bits in steps of 16, by default 64. It outputs nothing before the end of the message.
 * `getMac` gives the tag before its encryption, as in Bouncy Castle. Grade: **recommended**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { AESEngine } from "@merlon/aes";
 * import { CCMBlockCipher } from "@merlon/ccm";
 * import { AEADParameters, KeyParameter } from "@merlon/core";
 *
 * const key = new KeyParameter(Uint8Array.fromHex("404142434445464748494a4b4c4d4e4f"));
 * const nonce = Uint8Array.fromHex("10111213141516");
 * const aad = Uint8Array.fromHex("0001020304050607");
 * const cipher = new CCMBlockCipher(new AESEngine());
 * cipher.init(true, new AEADParameters(key, 32, nonce, aad));
 * assertEquals(cipher.processPacket(Uint8Array.fromHex("20212223")).toHex(), "7162015b4dac255d");
 * ```
 */
export class CCMBlockCipher extends BlockAeadMode {
  /** Makes the mode over `engine`. */
  constructor(engine: BlockCipher) {
    super(engine, new CcmScheme(engine));
  }

  /** The same as the constructor, under the name that newer Bouncy Castle code uses. */
  static newInstance(engine: BlockCipher): CCMBlockCipher {
    return new CCMBlockCipher(engine);
  }
}
