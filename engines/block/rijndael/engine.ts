import {
  type BlockAlgorithm,
  BlockEngine,
  checkBitSize,
  defineBlockKernel,
  type JsCipher,
  jsImplementation,
  wasmImplementation,
} from "@merlon/core/internal";
import { WASM } from "./rijndael.generated.ts";
import { decrypt, encrypt, expandKey } from "./rounds.ts";
import { tables } from "./tables.ts";

/** The sizes in bytes of both blocks and keys. */
const SIZES = [16, 20, 24, 28, 32];

const kernel = defineBlockKernel(WASM, tables);

function algorithm(blockSize: number): BlockAlgorithm {
  const cipher: JsCipher = {
    blockSize,
    expandKey: (key, forEncryption) => expandKey(key, forEncryption, blockSize),
    encrypt,
    decrypt,
  };
  return {
    name: "Rijndael",
    blockSize,
    keySizes: SIZES,
    implementations: [wasmImplementation(cipher, kernel), jsImplementation(cipher)],
  };
}

/**
 * Rijndael, of which AES is a part: blocks and keys are each 16, 20, 24, 28 or 32 bytes. Grade:
 * **legacy**. For the sizes of AES, `AESEngine` is faster and constant-time.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyParameter } from "@merlon/core";
 * import { RijndaelEngine } from "@merlon/rijndael";
 *
 * const engine = new RijndaelEngine(256);
 * engine.init(true, new KeyParameter(new Uint8Array(32)));
 * const block = new Uint8Array(32);
 * engine.processBlock(block, 0, block, 0);
 * assertEquals(block.toHex(), "c6227e7740b7e53b5cb77865278eab0726f62366d9aabad908936123a1fc8af3");
 * ```
 */
export class RijndaelEngine extends BlockEngine {
  /** Makes an engine for blocks of 128, 160, 192, 224 or 256 bits. It needs `init` before use. */
  constructor(blockBits: number = 128) {
    super(algorithm(checkBitSize(blockBits, SIZES, "block", "Rijndael")));
  }
}
