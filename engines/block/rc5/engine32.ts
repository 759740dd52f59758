import {
  type BlockAlgorithm,
  BlockEngine,
  type JsCipher,
  jsImplementation,
} from "@merlon/core/internal";
import { RC5Parameters } from "./parameters.ts";
import { decrypt, encrypt, expandKey } from "./rounds32.ts";

const cipher: JsCipher = { blockSize: 8, expandKey, encrypt, decrypt };

const RC5_32: BlockAlgorithm = {
  name: "RC5-32",
  blockSize: cipher.blockSize,
  keySizes: { min: 1, max: Infinity },
  tuning: (key) => key instanceof RC5Parameters ? key.getRounds() : 12,
  implementations: [jsImplementation(cipher)],
};

/**
 * RC5 with 8-byte blocks. {@linkcode RC5Parameters} sets the number of rounds, which is otherwise
 * 12. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyParameter } from "@merlon/core";
 * import { RC532Engine } from "@merlon/rc5";
 *
 * const key = Uint8Array.fromHex("915f4619be41b2516355a50110a9ce91");
 * const block = Uint8Array.fromHex("21a5dbee154b8f6d");
 * const engine = new RC532Engine();
 * engine.init(true, new KeyParameter(key));
 * engine.processBlock(block, 0, block, 0);
 * assertEquals(block.toHex(), "f7c013ac5b2b8952");
 * ```
 */
export class RC532Engine extends BlockEngine {
  /** Makes an engine, which needs `init` before use. */
  constructor() {
    super(RC5_32);
  }
}
