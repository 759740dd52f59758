import { constantTimeEqual } from "@merlon/core/internal";
import { DSTU7624Engine } from "@merlon/kalyna";
import { KeyWrap, type Passes, unwrapPasses, wrapPasses } from "@merlon/key-wrap/internal";

/**
 * The key wrap of DSTU 7624 (Kalyna), for whole blocks. A block of zeros after the key is its check
 * value, and there is no IV. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { DSTU7624WrapEngine, KeyParameter } from "@merlon/merlon";
 *
 * const hex = Uint8Array.fromHex;
 * const wrapper = new DSTU7624WrapEngine(128);
 * wrapper.init(false, new KeyParameter(new Uint8Array(16)));
 * const wrapped = hex("cabdc44f966d6b755b9e91781f2da30363e2868e399bcf2ebd24d2a415f96a16");
 * assertEquals(wrapper.unwrap(wrapped).toHex(), "000102030405060708090a0b0c0d0e0f");
 * ```
 */
export class DSTU7624WrapEngine extends KeyWrap {
  readonly #passes: Passes;

  /** Makes a wrapper for blocks of 128, 256 or 512 bits, which needs `init` before use. */
  constructor(blockBits: number) {
    super(new DSTU7624Engine(blockBits), {
      name: "DSTU7624 key wrap",
      blockSizes: [16, 32, 64],
      ivSize: () => 0,
    });
    const { blockSize } = this;
    this.#passes = { blockSize, registerAt: blockSize / 2, littleEndian: true };
  }

  /** "DSTU7624WrapEngine". */
  override getAlgorithmName(): string {
    return "DSTU7624WrapEngine";
  }

  /** The key and a block of zeros. */
  protected wrappedSize(length: number): number {
    return length + this.blockSize;
  }

  /** Six passes over the key and the zeros. */
  protected seal(key: Uint8Array, output: Uint8Array): void {
    this.checkLength(key, this.blockSize, 0);
    output.set(key);
    wrapPasses(this.transform("ecb", this.blockSize), this.#passes, output);
  }

  /** Undoes the passes and checks the zeros. */
  protected open(data: Uint8Array): Uint8Array | undefined {
    const size = this.blockSize;
    this.checkLength(data, size, size);
    unwrapPasses(this.transform("ecb", size), this.#passes, data);
    const intact = constantTimeEqual(data.subarray(-size), new Uint8Array(size));
    return intact ? data.subarray(0, -size) : undefined;
  }
}
