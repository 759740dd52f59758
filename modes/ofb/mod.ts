/**
 * Output feedback.
 *
 * @module
 */

import type { BlockCipher } from "@merlon/core";
import { range, xor } from "@merlon/core/internal";
import { KeystreamMode } from "@merlon/mode-base";

/** How many blocks are handled together, which bounds the temporary memory. */
const BATCH = 2048;

/**
 * OFB-n (FIPS 81; NIST SP 800-38A, 6.4 for full blocks) over any block cipher. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyParameter, ParametersWithIV } from "@merlon/core";
 * import { OFBBlockCipher } from "@merlon/ofb";
 * import { RC6Engine } from "@merlon/rc6";
 *
 * const zeros = new Uint8Array(16);
 * const block = new Uint8Array(16);
 * const mode = new OFBBlockCipher(new RC6Engine(), 128);
 * mode.init(true, new ParametersWithIV(new KeyParameter(zeros), zeros));
 * mode.processBlock(block, 0, block, 0);
 * assertEquals(block.toHex(), "8fc3a53656b1f778c129df4e9848a41e");
 * ```
 */
export class OFBBlockCipher extends KeystreamMode {
  /** `segmentBits` is a multiple of 8, and by default the engine's block size. */
  constructor(engine: BlockCipher, segmentBits: number = 8 * engine?.getBlockSize?.()) {
    super(
      engine,
      { name: `OFB${segmentBits}`, ivSizes: (max) => ({ min: 0, max }), keepsIv: true },
      segmentBits,
    );
  }

  /** Processes whole segments and shifts their keystream into the register. */
  protected processSegments(input: Uint8Array, output: Uint8Array): void {
    if (this.getBlockSize() === this.state.register.length) this.#processBlocks(input, output);
    else this.#processShortSegments(input, output);
  }

  /** With full blocks, the keystream is the CBC encryption of zeros. */
  #processBlocks(input: Uint8Array, output: Uint8Array): void {
    const transform = this.state.transform("cbcEncrypt", input.length);
    const batch = new Uint8Array(Math.min(input.length, BATCH * this.getBlockSize()));
    for (let start = 0; start < input.length; start += batch.length) {
      const end = Math.min(input.length, start + batch.length);
      const keystream = range(batch, 0, end - start);
      transform.cbcEncrypt(this.state.register, keystream, keystream);
      xor(keystream, range(input, start, end), range(output, start, end));
      keystream.fill(0);
    }
  }

  #processShortSegments(input: Uint8Array, output: Uint8Array): void {
    const { register } = this.state;
    const size = this.getBlockSize();
    const kept = register.length - size;
    const transform = this.state.transform("ecb", register.length);
    const keystream = new Uint8Array(register.length);
    for (let at = 0; at < input.length; at += size) {
      transform.ecb(register, keystream);
      register.copyWithin(0, size);
      for (let i = 0; i < size; i++) {
        output[at + i] = input[at + i] ^ (register[kept + i] = keystream[i]);
      }
    }
    keystream.fill(0);
  }
}
