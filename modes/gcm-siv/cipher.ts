import { AESEngine } from "@merlon/aes";
import type { BlockCipher } from "@merlon/core";
import { checkAbsent } from "@merlon/core/internal";
import { BlockAeadMode } from "@merlon/mode-base/aead";
import { GcmSivScheme } from "./scheme.ts";

/**
 * GCM-SIV (RFC 8452) over any cipher with 16-byte blocks: a key of 16 or 32 bytes, a 12-byte nonce
 * and a 16-byte tag. A repeated nonce reveals only whether two messages are equal, so it is
 * allowed. Grade: **recommended**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { AEADParameters, KeyParameter } from "@merlon/core";
 * import { GCMSIVBlockCipher } from "@merlon/gcm-siv";
 *
 * const key = new KeyParameter(Uint8Array.fromHex("01000000000000000000000000000000"));
 * const cipher = new GCMSIVBlockCipher();
 * cipher.init(true, new AEADParameters(key, 128, Uint8Array.fromHex("030000000000000000000000")));
 * assertEquals(cipher.doFinal().toHex(), "dc20e2d83f25705bb49e439eca56de25");
 * ```
 */
export class GCMSIVBlockCipher extends BlockAeadMode {
  /** Makes the mode over `engine`, by default AES. It has its own constant-time multiplier. */
  constructor(engine: BlockCipher = new AESEngine(), multiplier?: null) {
    checkAbsent(multiplier, "the multiplier", "GCM-SIV");
    super(engine, new GcmSivScheme(engine));
  }
}
