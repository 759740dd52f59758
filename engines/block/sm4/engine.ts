import {
  type BlockAlgorithm,
  BlockEngine,
  defineBlockKernel,
  type JsCipher,
  jsImplementation,
  wasmImplementation,
} from "@merlon/core/internal";
import { expandKey, rounds } from "./rounds.ts";
import { WASM } from "./sm4.generated.ts";
import { tables } from "./tables.ts";

const cipher: JsCipher = { blockSize: 16, expandKey, encrypt: rounds, decrypt: rounds };

const SM4: BlockAlgorithm = {
  name: "SM4",
  blockSize: cipher.blockSize,
  keySizes: [16],
  implementations: [
    wasmImplementation(cipher, defineBlockKernel(WASM, tables)),
    jsImplementation(cipher),
  ],
};

/**
 * SM4: 16-byte blocks and keys. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyParameter } from "@merlon/core";
 * import { SM4Engine } from "@merlon/sm4";
 *
 * const engine = new SM4Engine();
 * engine.init(true, new KeyParameter(new Uint8Array(16)));
 * const block = new Uint8Array(16);
 * engine.processBlock(block, 0, block, 0);
 * assertEquals(block.toHex(), "9f1f7bff6f5511384d9430531e538fd3");
 * ```
 */
export class SM4Engine extends BlockEngine {
  /** Makes an engine, which needs `init` before use. */
  constructor() {
    super(SM4);
  }
}
