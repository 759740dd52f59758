/**
 * The cipher-based MAC.
 *
 * @module
 */

import type { BlockCipher, CipherParameters } from "@merlon/core";
import { checkSize, keyOf, xor } from "@merlon/core/internal";
import { ChainedMac, double, doublingSizes } from "@merlon/mode-base";

/**
 * CMAC (NIST SP 800-38B) over any block cipher. Grade: **recommended** over AES.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { CMac } from "@merlon/cmac";
 * import { KeyParameter } from "@merlon/core";
 * import { RC6Engine } from "@merlon/rc6";
 *
 * const mac = new CMac(new RC6Engine(), 64);
 * mac.init(new KeyParameter(new Uint8Array(16)));
 * mac.update(new TextEncoder().encode("message"));
 * assertEquals(mac.doFinal().length, 8);
 * ```
 */
export class CMac extends ChainedMac {
  /** K1 of the standard. K2 is its double. */
  readonly #subkey: Uint8Array;

  /** `macSizeBits` is a multiple of 8, and by default the block size. */
  constructor(engine: BlockCipher, macSizeBits?: number) {
    super(engine, "CMAC", macSizeBits);
    checkSize(engine.getBlockSize(), doublingSizes(), "block", "CMAC");
    this.#subkey = new Uint8Array(engine.getBlockSize());
  }

  /** Takes a `KeyParameter`; a {@linkcode CMacWithIV} also takes a `ParametersWithIV`. */
  override init(parameters: CipherParameters): void {
    if (!this.takesIv) keyOf(parameters, this.state.name);
    super.init(parameters);
    this.state.transform("ecb", this.#subkey.length).ecb(this.state.iv, this.#subkey);
    double(this.#subkey);
  }

  /** Wipes the key and the message so far. */
  override destroy(): void {
    super.destroy();
    this.#subkey.fill(0);
  }

  /** The standard has no IV. */
  protected get takesIv(): boolean {
    return false;
  }

  /** Masks the last block with a subkey and chains it (SP 800-38B, 6.2). */
  protected chainLast(pending: Uint8Array, block: Uint8Array): void {
    block.set(this.#subkey);
    if (pending.length < block.length) {
      double(block);
      block[pending.length] ^= 0x80;
    }
    xor(pending, block, block);
    this.chain(block);
  }
}

/**
 * CMAC whose chain starts at an IV, as some smart-card protocols have it. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { AESEngine } from "@merlon/aes";
 * import { CMacWithIV } from "@merlon/cmac";
 * import { KeyParameter, ParametersWithIV } from "@merlon/core";
 *
 * const mac = new CMacWithIV(new AESEngine(), 64);
 * const key = new KeyParameter(new Uint8Array(16));
 * mac.init(new ParametersWithIV(key, new Uint8Array(16).fill(1)));
 * assertEquals(mac.doFinal().toHex(), "745d1e6931339232");
 * ```
 */
export class CMacWithIV extends CMac {
  /** The IV also goes into the subkeys, as in Bouncy Castle. */
  protected override get takesIv(): boolean {
    return true;
  }
}
