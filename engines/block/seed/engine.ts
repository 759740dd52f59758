import {
  type BlockAlgorithm,
  BlockEngine,
  defineBlockKernel,
  type JsCipher,
  jsImplementation,
  wasmImplementation,
} from "@merlon/core/internal";
import { expandKey, rounds } from "./rounds.ts";
import { WASM } from "./seed.generated.ts";
import { tables } from "./tables.ts";

const cipher: JsCipher = { blockSize: 16, expandKey, encrypt: rounds, decrypt: rounds };

const SEED: BlockAlgorithm = {
  name: "SEED",
  blockSize: cipher.blockSize,
  keySizes: [16],
  implementations: [
    wasmImplementation(cipher, defineBlockKernel(WASM, tables)),
    jsImplementation(cipher),
  ],
};

/**
 * SEED (RFC 4269): 16-byte blocks and keys. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyParameter } from "@merlon/core";
 * import { SEEDEngine } from "@merlon/seed";
 *
 * const engine = new SEEDEngine();
 * engine.init(true, new KeyParameter(new Uint8Array(16)));
 * const block = Uint8Array.fromHex("000102030405060708090a0b0c0d0e0f");
 * engine.processBlock(block, 0, block, 0);
 * assertEquals(block.toHex(), "5ebac6e0054e166819aff1cc6d346cdb");
 * ```
 */
export class SEEDEngine extends BlockEngine {
  /** Makes an engine, which needs `init` before use. */
  constructor() {
    super(SEED);
  }
}
