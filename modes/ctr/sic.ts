import type { BlockCipher } from "@merlon/core";
import type { ModeRules } from "@merlon/mode-base";
import { CounterMode } from "./counter_mode.ts";

const RULES: ModeRules = {
  name: "SIC",
  ivSizes: (max) => ({ min: max - Math.min(8, max / 2), max }),
  needsIv: true,
  ivFirst: true,
};

/**
 * CTR (NIST SP 800-38A, 6.5) over any block cipher. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyParameter, ParametersWithIV } from "@merlon/core";
 * import { SICBlockCipher } from "@merlon/ctr";
 * import { RC6Engine } from "@merlon/rc6";
 *
 * const zeros = new Uint8Array(16);
 * const block = new Uint8Array(16);
 * const mode = new SICBlockCipher(new RC6Engine());
 * mode.init(true, new ParametersWithIV(new KeyParameter(zeros), zeros));
 * mode.processBlock(block, 0, block, 0);
 * assertEquals(block.toHex(), "8fc3a53656b1f778c129df4e9848a41e");
 * ```
 */
export class SICBlockCipher extends CounterMode {
  /** Makes the mode over `engine`. */
  constructor(engine: BlockCipher) {
    super(engine, RULES, "big-endian");
  }

  /** The same as the constructor, under the name that newer Bouncy Castle code uses. */
  static newInstance(engine: BlockCipher): SICBlockCipher {
    return new SICBlockCipher(engine);
  }

  /** A short IV is a nonce, which the counter must not carry into. */
  protected override get capacity(): number {
    const size = this.getBlockSize();
    const counterBytes = size - this.state.ivLength;
    return counterBytes === 0 ? super.capacity : size * 256 ** counterBytes;
  }
}
