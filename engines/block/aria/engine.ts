import {
  type BlockAlgorithm,
  BlockEngine,
  defineBlockKernel,
  type JsCipher,
  jsImplementation,
  wasmImplementation,
} from "@merlon/core/internal";
import { WASM } from "./aria.generated.ts";
import { expandKey, expandKeyForKernel } from "./key_schedule.ts";
import { rounds } from "./rounds.ts";
import { tables } from "./tables.ts";

const cipher: JsCipher = { blockSize: 16, expandKey, encrypt: rounds, decrypt: rounds };

const ARIA: BlockAlgorithm = {
  name: "ARIA",
  blockSize: cipher.blockSize,
  keySizes: [16, 24, 32],
  implementations: [
    wasmImplementation(
      { ...cipher, expandKey: expandKeyForKernel },
      defineBlockKernel(WASM, tables),
    ),
    jsImplementation(cipher),
  ],
};

/**
 * ARIA (RFC 5794): 16-byte blocks, and keys of 16, 24 or 32 bytes. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyParameter } from "@merlon/core";
 * import { ARIAEngine } from "@merlon/aria";
 *
 * const engine = new ARIAEngine();
 * engine.init(true, new KeyParameter(Uint8Array.fromHex("000102030405060708090a0b0c0d0e0f")));
 * const block = Uint8Array.fromHex("00112233445566778899aabbccddeeff");
 * engine.processBlock(block, 0, block, 0);
 * assertEquals(block.toHex(), "d718fbd6ab644c739da95f3be6451778");
 * ```
 */
export class ARIAEngine extends BlockEngine {
  /** Makes an engine, which needs `init` before use. */
  constructor() {
    super(ARIA);
  }
}
