import {
  type BlockAlgorithm,
  BlockEngine,
  defineBlockKernel,
  type JsCipher,
  jsImplementation,
  wasmImplementation,
} from "@merlon/core/internal";
import { expandKey } from "./key_schedule.ts";
import { decrypt, encrypt } from "./rounds.ts";
import { WASM } from "./twofish.generated.ts";

const cipher: JsCipher = { blockSize: 16, expandKey, encrypt, decrypt };

const TWOFISH: BlockAlgorithm = {
  name: "Twofish",
  blockSize: cipher.blockSize,
  keySizes: [16, 24, 32],
  implementations: [wasmImplementation(cipher, defineBlockKernel(WASM)), jsImplementation(cipher)],
};

/**
 * Twofish: 16-byte blocks, and keys of 16, 24 or 32 bytes. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyParameter } from "@merlon/core";
 * import { TwofishEngine } from "@merlon/twofish";
 *
 * const engine = new TwofishEngine();
 * engine.init(true, new KeyParameter(new Uint8Array(16)));
 * const block = new Uint8Array(16);
 * engine.processBlock(block, 0, block, 0);
 * assertEquals(block.toHex(), "9f589f5cf6122c32b6bfec2f2ae8c35a");
 * ```
 */
export class TwofishEngine extends BlockEngine {
  /** Makes an engine, which needs `init` before use. */
  constructor() {
    super(TWOFISH);
  }
}
