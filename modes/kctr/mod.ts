/**
 * The counter mode of DSTU 7624.
 *
 * @module
 */

import type { BlockCipher } from "@merlon/core";
import { addToCounter, CounterMode } from "@merlon/ctr/internal";

/**
 * The counter mode of DSTU 7624: the counter is little-endian, and starts at one more than the
 * encryption of the IV. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyParameter, ParametersWithIV } from "@merlon/core";
 * import { KCTRBlockCipher } from "@merlon/kctr";
 * import { RC6Engine } from "@merlon/rc6";
 *
 * const zeros = new Uint8Array(16);
 * const mode = new KCTRBlockCipher(new RC6Engine());
 * mode.init(true, new ParametersWithIV(new KeyParameter(zeros), zeros));
 * const keystream = mode.processBytes(new Uint8Array(40));
 * mode.seekTo(24);
 * assertEquals(mode.processBytes(zeros), keystream.slice(24));
 * ```
 */
export class KCTRBlockCipher extends CounterMode {
  /** Makes the mode over `engine`. */
  constructor(engine: BlockCipher) {
    super(
      engine,
      { name: "KCTR", ivSizes: (max) => ({ min: 0, max }), needsIv: true },
      "little-endian",
    );
  }

  /** Returns to the start of the message. */
  override reset(): void {
    super.reset();
    if (!this.state.keyed) return;
    const { register } = this.state;
    this.state.transform("ecb", register.length).ecb(register, register);
    addToCounter(register, "little-endian", 1);
  }
}
