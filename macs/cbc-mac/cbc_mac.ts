import type { BlockCipher, BlockCipherPadding } from "@merlon/core";
import { checkBlockCipher } from "@merlon/core/internal";
import { ChainedMac, checkPadding } from "@merlon/mode-base";

/**
 * CBC-MAC (ISO/IEC 9797-1, algorithm 1) over any block cipher. It is sound only if all messages
 * under a key have the same length. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { CBCBlockCipherMac } from "@merlon/cbc-mac";
 * import { KeyParameter } from "@merlon/core";
 * import { DESEngine } from "@merlon/des";
 *
 * const mac = new CBCBlockCipherMac(new DESEngine());
 * mac.init(new KeyParameter(Uint8Array.fromHex("0123456789abcdef")));
 * mac.update(new TextEncoder().encode("7654321 Now is the time for "));
 * assertEquals(mac.doFinal().toHex(), "f1d30f68");
 * ```
 */
export class CBCBlockCipherMac extends ChainedMac {
  readonly #padding: BlockCipherPadding | null;

  /**
   * Takes a size in bits, a padding, or both in that order. The size is a multiple of 8, and by
   * default half a block. Without a padding, zeros fill the last block, or make one of nothing.
   */
  constructor(
    engine: BlockCipher,
    macSizeBitsOrPadding?: number | BlockCipherPadding | null,
    padding?: BlockCipherPadding | null,
  ) {
    const second = macSizeBitsOrPadding;
    const sized = typeof second === "number";
    super(engine, "CBC", sized ? second : 4 * checkBlockCipher(engine, "CBC-MAC").getBlockSize());
    this.#padding = checkPadding((sized ? padding : second ?? padding) ?? null, this.state.name);
  }

  /** The output transformation of ISO/IEC 9797-1, in place on the last chaining value: none here. */
  protected transformOutput(_block: Uint8Array): void {}

  /** Pads the message and chains the rest of it. */
  protected chainLast(pending: Uint8Array, block: Uint8Array): void {
    // A caller's padding must not see the buffer of `block`, which holds other objects' keys.
    const last = this.#padding ? new Uint8Array(block.length) : block;
    last.set(pending);
    // A padding after a full block takes one of its own. That starts as a copy of the full one,
    // because TBC padding reads the message's last bit from there.
    if (this.#padding && pending.length === last.length) this.chain(last);
    this.#padding?.addPadding(last, pending.length % last.length);
    this.chain(last);
    if (last !== block) last.fill(0);
    this.transformOutput(this.state.register);
  }
}
