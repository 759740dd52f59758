/**
 * Cipher feedback.
 *
 * @module
 */

import type { BlockCipher, ByteArray, Bytes } from "@merlon/core";
import { concat, copyInto, copyOf, range, unshared, xor } from "@merlon/core/internal";
import { KeystreamMode } from "@merlon/mode-base";

/** How many segments are handled together, which bounds the temporary memory. */
const BATCH = 2048;

/**
 * CFB-n (NIST SP 800-38A, 6.3) over any block cipher. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyParameter, ParametersWithIV } from "@merlon/core";
 * import { CFBBlockCipher } from "@merlon/cfb";
 * import { RC6Engine } from "@merlon/rc6";
 *
 * const zeros = new Uint8Array(16);
 * const block = new Uint8Array(16);
 * const mode = new CFBBlockCipher(new RC6Engine(), 128);
 * mode.init(true, new ParametersWithIV(new KeyParameter(zeros), zeros));
 * mode.processBlock(block, 0, block, 0);
 * assertEquals(block.toHex(), "8fc3a53656b1f778c129df4e9848a41e");
 * ```
 */
export class CFBBlockCipher extends KeystreamMode {
  /** `segmentBits` is a multiple of 8, and by default the engine's block size. */
  constructor(engine: BlockCipher, segmentBits: number = 8 * engine?.getBlockSize?.()) {
    super(
      engine,
      { name: `CFB${segmentBits}`, ivSizes: (max) => ({ min: 0, max }), keepsIv: true },
      segmentBits,
    );
  }

  /** The same as the constructor, under the name that newer Bouncy Castle code uses. */
  static newInstance(engine: BlockCipher, segmentBits?: number): CFBBlockCipher {
    return new CFBBlockCipher(engine, segmentBits);
  }

  /** A copy of the shift register, which the next segment's keystream comes from. */
  getCurrentIV(): Bytes {
    return copyOf(this.state.register);
  }

  /** The same as `processBlock`: as in Bouncy Castle, `init` alone sets the direction. */
  encryptBlock(input: ByteArray, inputOffset: number, output: ByteArray, outputOffset = 0): number {
    return this.processBlock(input, inputOffset, output, outputOffset);
  }

  /** The same as {@linkcode encryptBlock}. */
  decryptBlock(input: ByteArray, inputOffset: number, output: ByteArray, outputOffset = 0): number {
    return this.processBlock(input, inputOffset, output, outputOffset);
  }

  /** Processes whole segments and shifts their ciphertext into the register. */
  protected processSegments(input: Uint8Array, output: Uint8Array): void {
    const size = this.getBlockSize();
    for (let start = 0; start < input.length; start += BATCH * size) {
      const end = Math.min(input.length, start + BATCH * size);
      const source = unshared(range(input, start, end));
      const target = range(output, start, end);
      if (!this.state.forEncryption) this.#decrypt(source, target);
      else if (size === this.state.register.length) this.#encryptBlocks(source, target);
      else this.#encryptSegments(source, target);
    }
  }

  /** With full blocks, K[i + 1] = E(K[i] ^ P[i]): the keystream is a CBC encryption. */
  #encryptBlocks(input: Uint8Array, output: Uint8Array): void {
    const { register } = this.state;
    const size = register.length;
    const keystream = new Uint8Array(input.length);
    keystream.set(input.subarray(0, -size), size);
    this.state.transform("cbcEncrypt", input.length).cbcEncrypt(register, keystream, keystream);
    xor(input, keystream, keystream);
    copyInto(keystream, input.length - size, register, 0, size);
    output.set(keystream);
  }

  #encryptSegments(input: Uint8Array, output: Uint8Array): void {
    const { register } = this.state;
    const size = this.getBlockSize();
    const kept = register.length - size;
    const transform = this.state.transform("ecb", register.length);
    const keystream = new Uint8Array(register.length);
    for (let at = 0; at < input.length; at += size) {
      transform.ecb(register, keystream);
      register.copyWithin(0, size);
      for (let i = 0; i < size; i++) {
        register[kept + i] = output[at + i] = input[at + i] ^ keystream[i];
      }
    }
    keystream.fill(0);
  }

  /** The ciphertext gives every register value up front, so the engine gets them all at once. */
  #decrypt(input: Uint8Array, output: Uint8Array): void {
    const { register } = this.state;
    const size = this.getBlockSize();
    const blockSize = register.length;
    const history = concat([register, input]);
    const count = input.length / size;
    const transform = this.state.transform("ecb", count * blockSize);
    copyInto(history, input.length, register, 0, blockSize);
    const blocks = size === blockSize
      ? history.subarray(0, input.length)
      : new Uint8Array(count * blockSize);
    if (size < blockSize) {
      for (let i = 0; i < count; i++) copyInto(history, i * size, blocks, i * blockSize, blockSize);
    }
    transform.ecb(blocks, blocks);
    if (size < blockSize) {
      for (let i = 1; i < count; i++) copyInto(blocks, i * blockSize, blocks, i * size, size);
    }
    xor(input, blocks, output);
    blocks.fill(0);
  }
}
