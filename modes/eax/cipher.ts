import type { BlockCipher } from "@merlon/core";
import { BlockAeadMode } from "@merlon/mode-base/aead";
import { EaxScheme } from "./scheme.ts";

/**
 * EAX over any block cipher. A nonce has any length. A tag has from 32 bits up to a block, and by
 * default half a block. Grade: **recommended**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { AESEngine } from "@merlon/aes";
 * import { AEADParameters, KeyParameter } from "@merlon/core";
 * import { EAXBlockCipher } from "@merlon/eax";
 *
 * const hex = Uint8Array.fromHex;
 * const key = new KeyParameter(hex("233952dee4d5ed5f9b9c6d6ff80ff478"));
 * const nonce = hex("62ec67f9c3a4a407fcb2a8c49031a8b3");
 * const cipher = new EAXBlockCipher(new AESEngine());
 * cipher.init(true, new AEADParameters(key, 128, nonce, hex("6bfb914fd07eae6b")));
 * assertEquals(cipher.doFinal().toHex(), "e037830e8389f27b025a2d6527e79d01");
 * ```
 */
export class EAXBlockCipher extends BlockAeadMode {
  /** Makes the mode over `engine`. */
  constructor(engine: BlockCipher) {
    super(engine, new EaxScheme(engine));
  }

  /** The size of the engine's block in bytes. */
  getBlockSize(): number {
    return this.getUnderlyingCipher().getBlockSize();
  }
}
