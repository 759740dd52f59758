import { BlockEngine } from "@merlon/core/internal";
import { AES } from "./algorithm.ts";

/**
 * AES (FIPS 197): 16-byte blocks, and keys of 16, 24 or 32 bytes. No index or branch depends on the
 * key or the data. Grade: **recommended**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { AESEngine } from "@merlon/aes";
 * import { KeyParameter } from "@merlon/core";
 *
 * const engine = new AESEngine();
 * engine.init(true, new KeyParameter(new Uint8Array(16)));
 * const block = new Uint8Array(16);
 * engine.processBlock(block, 0, block, 0);
 * assertEquals(block.toHex(), "66e94bd4ef8a2c3b884cfa59ca342b2e");
 * ```
 */
export class AESEngine extends BlockEngine {
  /** Makes an engine, which needs `init` before use. */
  constructor() {
    super(AES);
  }

  /** The same as the constructor, under the name that newer Bouncy Castle code uses. */
  static newInstance(): AESEngine {
    return new AESEngine();
  }
}
