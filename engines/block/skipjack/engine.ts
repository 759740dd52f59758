import {
  type BlockAlgorithm,
  BlockEngine,
  type JsCipher,
  jsImplementation,
} from "@merlon/core/internal";
import { decrypt, encrypt, expandKey } from "./rounds.ts";

const cipher: JsCipher = { blockSize: 8, expandKey, encrypt, decrypt };

const SKIPJACK: BlockAlgorithm = {
  name: "SKIPJACK",
  blockSize: cipher.blockSize,
  keySizes: { min: 10, max: Infinity },
  implementations: [jsImplementation(cipher)],
};

/**
 * Skipjack: 8-byte blocks and 10-byte keys. As in Bouncy Castle, a longer key is cut. Grade:
 * **broken**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyParameter } from "@merlon/core";
 * import { SkipjackEngine } from "@merlon/skipjack";
 *
 * const key = Uint8Array.fromHex("00998877665544332211");
 * const block = Uint8Array.fromHex("33221100ddccbbaa");
 * const engine = new SkipjackEngine();
 * engine.init(true, new KeyParameter(key));
 * engine.processBlock(block, 0, block, 0);
 * assertEquals(block.toHex(), "2587cae27a12d300");
 * ```
 */
export class SkipjackEngine extends BlockEngine {
  /** Makes an engine, which needs `init` before use. */
  constructor() {
    super(SKIPJACK);
  }
}
