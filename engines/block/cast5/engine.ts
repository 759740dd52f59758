import {
  type BlockAlgorithm,
  BlockEngine,
  defineBlockKernel,
  type JsCipher,
  jsImplementation,
  wasmImplementation,
} from "@merlon/core/internal";
import { WASM } from "./cast5.generated.ts";
import { roundBoxes } from "./round_boxes.ts";
import { decrypt, encrypt } from "./rounds.ts";
import { expandKey } from "./schedule.ts";

const cipher: JsCipher = { blockSize: 8, expandKey, encrypt, decrypt };

const CAST5: BlockAlgorithm = {
  name: "CAST5",
  blockSize: cipher.blockSize,
  keySizes: { min: 1, max: 16 },
  implementations: [
    wasmImplementation(cipher, defineBlockKernel(WASM, roundBoxes)),
    jsImplementation(cipher),
  ],
};

/**
 * CAST-128: 8-byte blocks, and keys of up to 16 bytes. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyParameter } from "@merlon/core";
 * import { CAST5Engine } from "@merlon/cast5";
 *
 * const key = Uint8Array.fromHex("0123456712345678234567893456789a");
 * const block = Uint8Array.fromHex("0123456789abcdef");
 * const engine = new CAST5Engine();
 * engine.init(true, new KeyParameter(key));
 * engine.processBlock(block, 0, block, 0);
 * assertEquals(block.toHex(), "238b4fe5847e44b2");
 * ```
 */
export class CAST5Engine extends BlockEngine {
  /** Makes an engine, which needs `init` before use. */
  constructor() {
    super(CAST5);
  }
}
