/**
 * The cipher-based MAC.
 *
 * @module
 */

import type { Backend, BlockCipher, Bytes, CipherParameters, LightweightMac } from "@merlon/core";
import {
  Accumulator,
  BlockFeeder,
  checkBitSize,
  checkSize,
  copyOf,
  keyOf,
  notInitialised,
  xor,
} from "@merlon/core/internal";
import { backendOf, ModeState } from "@merlon/mode-base";

/** By block size in bytes, the low terms of the field polynomial, as Bouncy Castle has them. */
const POLYNOMIALS: Record<number, number> = {
  8: 0x1b,
  16: 0x87,
  20: 0x2d,
  24: 0x87,
  28: 0x309,
  32: 0x425,
  64: 0x125,
};

/** Multiplies by x in place, without a branch on the secret top bit. */
function double(block: Uint8Array): void {
  const last = block.length - 1, reduction = POLYNOMIALS[block.length] & -(block[0] >> 7);
  for (let i = 0; i < last; i++) block[i] = (block[i] << 1) | (block[i + 1] >> 7);
  block[last] = (block[last] << 1) ^ reduction;
  block[last - 1] ^= reduction >> 8;
}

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
export class CMac extends Accumulator implements LightweightMac {
  readonly #state: ModeState;
  readonly #feeder: BlockFeeder;
  readonly #macSize: number;
  /** K1 of the standard. K2 is its double. */
  readonly #subkey: Uint8Array;

  /** `macSizeBits` is a multiple of 8, and by default the block size. */
  constructor(engine: BlockCipher, macSizeBits?: number) {
    super();
    this.#state = new ModeState(engine, { name: "CMAC", ivSizes: (blockSize) => [blockSize] });
    const max = engine.getBlockSize();
    checkSize(max, Object.keys(POLYNOMIALS).map(Number), "block", "CMAC");
    this.#macSize = checkBitSize(macSizeBits ?? 8 * max, { min: 1, max }, "MAC", this.#state.name);
    this.#feeder = new BlockFeeder(max, 1);
    this.#subkey = new Uint8Array(max);
  }

  /** Takes a `KeyParameter`; a {@linkcode CMacWithIV} also takes a `ParametersWithIV`. */
  init(parameters: CipherParameters): void {
    if (!this.takesIv) keyOf(parameters, this.#state.name);
    this.#state.init(true, parameters);
    this.#state.transform("ecb", this.#subkey.length).ecb(this.#state.iv, this.#subkey);
    double(this.#subkey);
    this.reset();
  }

  /** The names of the engine and the MAC, such as "AES/CMAC". */
  getAlgorithmName(): string {
    return this.#state.name;
  }

  /** The length of the MAC in bytes. */
  getMacSize(): number {
    return this.#macSize;
  }

  /** The engine's back end. */
  getBackend(): Backend {
    return backendOf(this.#state.engine);
  }

  /** Forgets the message so far. */
  reset(): void {
    this.#feeder.clear();
    this.#state.register.set(this.#state.iv);
  }

  /** Wipes the key and the message so far. */
  destroy(): void {
    this.#feeder.clear();
    this.#subkey.fill(0);
    this.#state.destroy();
  }

  /** The standard has no IV. */
  protected get takesIv(): boolean {
    return false;
  }

  /** The length of the MAC in bytes. */
  protected get resultSize(): number {
    return this.#macSize;
  }

  /** Chains all blocks but the last. */
  protected absorb(input: Uint8Array): void {
    if (!this.#state.keyed) throw notInitialised(this.#state.name);
    this.#feeder.feed(input, (blocks) => this.#chain(blocks));
  }

  /** Masks the last block with a subkey and chains it (SP 800-38B, 6.2). */
  protected finish(): Bytes {
    const last = copyOf(this.#subkey), { pending } = this.#feeder;
    if (pending.length < last.length) {
      double(last);
      last[pending.length] ^= 0x80;
    }
    xor(pending, last, last);
    this.#chain(last);
    const mac = this.#state.register.slice(0, this.#macSize);
    last.fill(0);
    this.reset();
    return mac;
  }

  #chain(blocks: Uint8Array): void {
    this.#state.transform("cbcEncrypt", blocks.length).cbcEncrypt(this.#state.register, blocks);
  }
}

/** CMAC whose chain starts at an IV, as some smart-card protocols have it. Grade: **legacy**. */
export class CMacWithIV extends CMac {
  /** The IV also goes into the subkeys, as in Bouncy Castle. */
  protected override get takesIv(): boolean {
    return true;
  }
}
