/**
 * Cipher block chaining.
 *
 * @module
 */

import type { BlockCipher } from "@merlon/core";
import { BlockMode } from "@merlon/mode-base";

/**
 * CBC (NIST SP 800-38A, 6.2) over any block cipher. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyParameter, ParametersWithIV } from "@merlon/core";
 * import { CBCBlockCipher } from "@merlon/cbc";
 * import { RC6Engine } from "@merlon/rc6";
 *
 * const zeros = new Uint8Array(16);
 * const block = new Uint8Array(16);
 * const mode = new CBCBlockCipher(new RC6Engine());
 * mode.init(true, new ParametersWithIV(new KeyParameter(zeros), zeros));
 * mode.processBlock(block, 0, block, 0);
 * assertEquals(block.toHex(), "8fc3a53656b1f778c129df4e9848a41e");
 * ```
 */
export class CBCBlockCipher extends BlockMode {
  /** Makes the mode over `engine`. */
  constructor(engine: BlockCipher) {
    super(engine, "CBC");
  }

  /** The same as the constructor, under the name that newer Bouncy Castle code uses. */
  static newInstance(engine: BlockCipher): CBCBlockCipher {
    return new CBCBlockCipher(engine);
  }

  /** Chains whole blocks. */
  protected process(input: Uint8Array, output: Uint8Array): void {
    const work = this.state.forEncryption ? "cbcEncrypt" : "cbcDecrypt";
    this.state.transform(work, input.length)[work](this.state.register, input, output);
  }
}
