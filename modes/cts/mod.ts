/**
 * Ciphertext stealing.
 *
 * @module
 */

import { BufferedBlockCipher } from "@merlon/buffered";
import { CBCBlockCipher } from "@merlon/cbc";
import { type BlockCipher, IllegalArgumentException } from "@merlon/core";
import { copyOf, INTERNAL, xor } from "@merlon/core/internal";

/**
 * Ciphertext stealing in the CS3 order of NIST SP 800-38A's addendum: the last two blocks are always
 * swapped. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { CBCBlockCipher } from "@merlon/cbc";
 * import { KeyParameter } from "@merlon/core";
 * import { CTSBlockCipher } from "@merlon/cts";
 * import { RC6Engine } from "@merlon/rc6";
 *
 * const cipher = new CTSBlockCipher(new CBCBlockCipher(new RC6Engine()));
 * cipher.init(true, new KeyParameter(new Uint8Array(16)));
 * assertEquals(cipher.processPacket(new Uint8Array(20)).slice(16).toHex(), "8fc3a536");
 * ```
 */
export class CTSBlockCipher extends BufferedBlockCipher {
  /** Wraps a `CBCBlockCipher`, or a bare engine. */
  constructor(cipher: BlockCipher) {
    super(cipher);
    const engine = cipher instanceof CBCBlockCipher ? cipher.getUnderlyingCipher() : cipher;
    if ("getUnderlyingCipher" in engine) {
      throw new IllegalArgumentException(
        `Cannot steal ciphertext in ${cipher.getAlgorithmName()}: use CBC or a bare engine`,
      );
    }
  }

  /** The last two blocks stay behind. */
  protected override get holdBack(): number {
    return this.unit + 1;
  }

  /** A message is at least one block. */
  protected override lengthProblem(length: number): string | undefined {
    return length < this.unit
      ? `ciphertext stealing needs at least ${this.unit} bytes, and got ${length}`
      : undefined;
  }

  /** Processes the last one or two blocks. */
  protected override processLast(pending: Uint8Array, output: Uint8Array): number {
    const size = this.unit;
    const tail = pending.subarray(size);
    if (tail.length === 0) return super.processLast(pending, output);
    const block = copyOf(pending.subarray(0, size));
    const cipher = this.current;
    const engine = cipher instanceof CBCBlockCipher ? cipher[INTERNAL]().engine : cipher;
    if (this.forEncryption) {
      this.run(block, block, 0);
      output.set(block.subarray(0, tail.length), size);
      xor(tail, block, block);
      engine.processBlock(block, 0, output, 0);
    } else {
      engine.processBlock(block, 0, block, 0);
      xor(tail, block, output.subarray(size));
      block.set(tail);
      this.run(block, output, 0);
    }
    block.fill(0);
    return pending.length;
  }
}
