import {
  type BlockAlgorithm,
  BlockEngine,
  defineBlockKernel,
  type JsCipher,
  jsImplementation,
  wasmImplementation,
} from "@merlon/core/internal";
import { WASM } from "./rc6.generated.ts";
import { decrypt, encrypt, expandKey } from "./rounds.ts";

const cipher: JsCipher = { blockSize: 16, expandKey, encrypt, decrypt };

const RC6: BlockAlgorithm = {
  name: "RC6",
  blockSize: cipher.blockSize,
  keySizes: { min: 1, max: 255 },
  implementations: [wasmImplementation(cipher, defineBlockKernel(WASM)), jsImplementation(cipher)],
};

/**
 * RC6-32/20: 16-byte blocks, and keys of 1 to 255 bytes. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyParameter } from "@merlon/core";
 * import { RC6Engine } from "@merlon/rc6";
 *
 * const engine = new RC6Engine();
 * engine.init(true, new KeyParameter(new Uint8Array(16)));
 * const block = new Uint8Array(16);
 * engine.processBlock(block, 0, block, 0);
 * assertEquals(block.toHex(), "8fc3a53656b1f778c129df4e9848a41e");
 * ```
 */
export class RC6Engine extends BlockEngine {
  /** Makes an engine, which needs `init` before use. */
  constructor() {
    super(RC6);
  }
}
