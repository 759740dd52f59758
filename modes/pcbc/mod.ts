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
 * const zeros = new Uint8Array(16);
 * const block = new Uint8Array(16);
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
    const { register, forEncryption } = this.state;
    const size = register.length;
    const transform = this.state.transform(forEncryption ? "cbcEncrypt" : "ecb", input.length);
    if (input.length === 0) return;
    // The work is done in a copy, because another thread may be able to see and change `output`.
    const original = copyOf(input);
    const blocks = copyOf(original);
    if (forEncryption) {
      // PCBC is CBC over the XOR of each plaintext block with the one before it.
      xor(original.subarray(size), original, blocks.subarray(size));
      transform.cbcEncrypt(register, blocks, blocks);
      xor(register, original.subarray(-size), register);
    } else {
      transform.ecb(blocks, blocks);
      for (let i = 0, lane = 0; i < blocks.length; i++, lane = lane + 1 < size ? lane + 1 : 0) {
        register[lane] = (blocks[i] ^= register[lane]) ^ original[i];
      }
    }
    output.set(blocks);
    original.fill(0);
    blocks.fill(0);
  }
}
