import {
  type BlockAlgorithm,
  BlockEngine,
  checkBitSize,
  defineBlockKernel,
  type JsCipher,
  jsImplementation,
  wasmImplementation,
} from "@merlon/core/internal";
import { WASM } from "./kalyna.generated.ts";
import { expandKey } from "./key_schedule.ts";
import { rounds } from "./rounds.ts";
import { tables } from "./tables.ts";

const kernel = defineBlockKernel(WASM, tables);
const variants: Record<number, BlockAlgorithm> = {};

function variant(blockSize: number): BlockAlgorithm {
  const cipher: JsCipher = {
    blockSize,
    expandKey: (key, forEncryption) => expandKey(blockSize, key, forEncryption),
    encrypt: rounds(blockSize, true),
    decrypt: rounds(blockSize, false),
  };
  return {
    name: "DSTU7624",
    blockSize,
    keySizes: blockSize === 64 ? [64] : [blockSize, 2 * blockSize],
    implementations: [wasmImplementation(cipher, kernel), jsImplementation(cipher)],
  };
}

/**
 * Kalyna (DSTU 7624:2014). A key is as long as a block or twice as long, and at most 64 bytes.
 * Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyParameter } from "@merlon/core";
 * import { DSTU7624Engine } from "@merlon/kalyna";
 *
 * const engine = new DSTU7624Engine(128);
 * engine.init(true, new KeyParameter(Uint8Array.fromHex("000102030405060708090a0b0c0d0e0f")));
 * const block = Uint8Array.fromHex("101112131415161718191a1b1c1d1e1f");
 * engine.processBlock(block, 0, block, 0);
 * assertEquals(block.toHex(), "81bf1c7d779bac20e1c9ea39b4d2ad06");
 * ```
 */
export class DSTU7624Engine extends BlockEngine {
  /** Makes an engine for blocks of 128, 256 or 512 bits, which needs `init` before use. */
  constructor(blockBits: number) {
    const blockSize = checkBitSize(blockBits, [16, 32, 64], "block", "DSTU7624");
    super(variants[blockSize] ??= variant(blockSize));
  }
}
