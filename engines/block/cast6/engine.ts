import {
  type BlockAlgorithm,
  BlockEngine,
  type JsCipher,
  jsImplementation,
} from "@merlon/core/internal";
import { crypt, expandKey } from "./rounds.ts";

const cipher: JsCipher = { blockSize: 16, expandKey, encrypt: crypt, decrypt: crypt };

const CAST6: BlockAlgorithm = {
  name: "CAST6",
  blockSize: cipher.blockSize,
  keySizes: { min: 1, max: 64 },
  implementations: [jsImplementation(cipher)],
};

/**
 * CAST-256: 16-byte blocks, and keys of up to 32 bytes. As in Bouncy Castle, a key may have up to
 * 32 more, which are ignored. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyParameter } from "@merlon/core";
 * import { CAST6Engine } from "@merlon/cast6";
 *
 * const key = Uint8Array.fromHex("2342bb9efa38542c0af75647f29f615d");
 * const block = Uint8Array.fromHex("00000000000000000000000000000000");
 * const engine = new CAST6Engine();
 * engine.init(true, new KeyParameter(key));
 * engine.processBlock(block, 0, block, 0);
 * assertEquals(block.toHex(), "c842a08972b43d20836c91d1b7530f6b");
 * ```
 */
export class CAST6Engine extends BlockEngine {
  /** Makes an engine, which needs `init` before use. */
  constructor() {
    super(CAST6);
  }
}
