import {
  type BlockAlgorithm,
  BlockEngine,
  defineBlockKernel,
  type JsCipher,
  jsImplementation,
  wasmImplementation,
} from "@merlon/core/internal";
import { WASM } from "./idea.generated.ts";
import { crypt, expandKey } from "./rounds.ts";

const cipher: JsCipher = { blockSize: 8, expandKey, encrypt: crypt, decrypt: crypt };

const IDEA: BlockAlgorithm = {
  name: "IDEA",
  blockSize: cipher.blockSize,
  keySizes: { min: 1, max: Infinity },
  implementations: [wasmImplementation(cipher, defineBlockKernel(WASM)), jsImplementation(cipher)],
};

/**
 * IDEA: 8-byte blocks and 16-byte keys. As in Bouncy Castle, a shorter key gets zeros in front, and
 * a longer one is cut. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyParameter } from "@merlon/core";
 * import { IDEAEngine } from "@merlon/idea";
 *
 * const key = Uint8Array.fromHex("00010002000300040005000600070008");
 * const block = Uint8Array.fromHex("0000000100020003");
 * const engine = new IDEAEngine();
 * engine.init(true, new KeyParameter(key));
 * engine.processBlock(block, 0, block, 0);
 * assertEquals(block.toHex(), "11fbed2b01986de5");
 * ```
 */
export class IDEAEngine extends BlockEngine {
  /** Makes an engine, which needs `init` before use. */
  constructor() {
    super(IDEA);
  }
}
