import {
  type BlockAlgorithm,
  BlockEngine,
  defineBlockKernel,
  type JsCipher,
  jsImplementation,
  wasmImplementation,
} from "@merlon/core/internal";
import { decrypt, encrypt, expandKey } from "./rounds.ts";
import { WASM } from "./serpent.generated.ts";

const kernel = defineBlockKernel(WASM);

function algorithm(name: string, reversed: boolean): BlockAlgorithm {
  const cipher: JsCipher = {
    blockSize: 16,
    expandKey: (key) => expandKey(key, reversed),
    encrypt,
    decrypt,
  };
  return {
    name,
    blockSize: cipher.blockSize,
    keySizes: [4, 8, 12, 16, 20, 24, 28, 32, 36, 40, 44, 48, 52, 56, 60, 64],
    implementations: [wasmImplementation(cipher, kernel), jsImplementation(cipher)],
  };
}

const SERPENT = algorithm("Serpent", false);
const TNEPRES = algorithm("Tnepres", true);

/**
 * Serpent: 16-byte blocks, and keys of 16, 24 or 32 bytes. As in Java, any multiple of 4 up to 64
 * will do, and bytes after the first 32 are ignored. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyParameter } from "@merlon/core";
 * import { SerpentEngine } from "@merlon/serpent";
 *
 * const engine = new SerpentEngine();
 * engine.init(true, new KeyParameter(new Uint8Array(16)));
 * const block = new Uint8Array(16);
 * engine.processBlock(block, 0, block, 0);
 * assertEquals(block.toHex(), "3620b17ae6a993d09618b8768266bae9");
 * ```
 */
export class SerpentEngine extends BlockEngine {
  /** Makes an engine, which needs `init` before use. */
  constructor() {
    super(SERPENT);
  }
}

/**
 * Serpent with the bytes of keys and blocks reversed, as the test vectors of its AES submission
 * are written. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyParameter } from "@merlon/core";
 * import { TnepresEngine } from "@merlon/serpent";
 *
 * const engine = new TnepresEngine();
 * engine.init(true, new KeyParameter(new Uint8Array(16)));
 * const block = new Uint8Array(16);
 * engine.processBlock(block, 0, block, 0);
 * assertEquals(block.toHex(), "e9ba668276b81896d093a9e67ab12036");
 * ```
 */
export class TnepresEngine extends BlockEngine {
  /** Makes an engine, which needs `init` before use. */
  constructor() {
    super(TNEPRES);
  }
}
