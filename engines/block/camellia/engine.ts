import {
  type BlockAlgorithm,
  BlockEngine,
  defineBlockKernel,
  type JsCipher,
  jsImplementation,
  wasmImplementation,
} from "@merlon/core/internal";
import { WASM } from "./camellia.generated.ts";
import { expandKey } from "./key_schedule.ts";
import { rounds } from "./rounds.ts";
import { tables } from "./tables.ts";

const cipher: JsCipher = { blockSize: 16, expandKey, encrypt: rounds, decrypt: rounds };

const CAMELLIA: BlockAlgorithm = {
  name: "Camellia",
  blockSize: cipher.blockSize,
  keySizes: [16, 24, 32],
  implementations: [
    wasmImplementation(cipher, defineBlockKernel(WASM, tables)),
    jsImplementation(cipher),
  ],
};

/**
 * Camellia: 16-byte blocks, and keys of 16, 24 or 32 bytes. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyParameter } from "@merlon/core";
 * import { CamelliaEngine } from "@merlon/camellia";
 *
 * const engine = new CamelliaEngine();
 * engine.init(true, new KeyParameter(new Uint8Array(16)));
 * const block = new Uint8Array(16);
 * engine.processBlock(block, 0, block, 0);
 * assertEquals(block.toHex(), "3d028025b156327c17f762c1f2cbca71");
 * ```
 */
export class CamelliaEngine extends BlockEngine {
  /** Makes an engine, which needs `init` before use. */
  constructor() {
    super(CAMELLIA);
  }
}
