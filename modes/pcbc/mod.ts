/**
 * Propagating cipher block chaining.
 *
 * @module
 */

import type { BlockCipher } from "@merlon/core";
import { copyOf, xor } from "@merlon/core/internal";
import { BlockMode } from "@merlon/mode-base";

/**
 * PCBC over any block cipher: each block is chained to the XOR of the previous plaintext and
 * ciphertext. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyParameter, ParametersWithIV } from "@merlon/core";
 * import { PCBCBlockCipher } from "@merlon/pcbc";
 * import { RC6Engine } from "@merlon/rc6";
 *
 * const zeros = new Uint8Array(16), block = new Uint8Array(16);
 * const mode = new PCBCBlockCipher(new RC6Engine());
 * mode.init(true, new ParametersWithIV(new KeyParameter(zeros), zeros));
 * mode.processBlock(block, 0, block, 0);
 * assertEquals(block.toHex(), "8fc3a53656b1f778c129df4e9848a41e");
 * ```
 */
export class PCBCBlockCipher extends BlockMode {
  /** Makes the mode over `engine`. */
  constructor(engine: BlockCipher) {
    super(engine, "PCBC");
  }

  /** Chains whole blocks. */
  protected process(input: Uint8Array, output: Uint8Array): void {
    const { register, forEncryption } = this.state, size = register.length;
    const transform = this.state.transform(forEncryption ? "cbcEncrypt" : "ecb", input.length);
    if (input.length === 0) return;
    const original = copyOf(input);
    if (forEncryption) {
      // PCBC is CBC over the XOR of each plaintext block with the one before it.
      output.set(original);
      xor(original.subarray(size), original, output.subarray(size));
      transform.cbcEncrypt(register, output, output);
      xor(register, original.subarray(-size), register);
    } else {
      transform.ecb(original, output);
      for (let i = 0, lane = 0; i < output.length; i++, lane = lane + 1 < size ? lane + 1 : 0) {
        register[lane] = (output[i] ^= register[lane]) ^ original[i];
      }
    }
    original.fill(0);
  }
}
