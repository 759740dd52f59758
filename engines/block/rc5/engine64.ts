import { IllegalArgumentException } from "@merlon/core";
import {
  type BlockAlgorithm,
  BlockEngine,
  defineBlockKernel,
  type JsCipher,
  jsImplementation,
  wasmImplementation,
} from "@merlon/core/internal";
import { RC5Parameters } from "./parameters.ts";
import { WASM } from "./rc5_64.generated.ts";
import { decrypt, encrypt, expandKey } from "./rounds64.ts";

const cipher: JsCipher = { blockSize: 16, expandKey, encrypt, decrypt };

const RC5_64: BlockAlgorithm = {
  name: "RC5-64",
  blockSize: cipher.blockSize,
  keySizes: { min: 1, max: 255 },
  tuning(key) {
    if (key instanceof RC5Parameters) return key.getRounds();
    throw new IllegalArgumentException(
      "Cannot initialise RC5-64 without its number of rounds: pass RC5Parameters",
    );
  },
  implementations: [wasmImplementation(cipher, defineBlockKernel(WASM)), jsImplementation(cipher)],
};

/**
 * RC5 with 16-byte blocks. It has no default number of rounds, so it takes only {@linkcode
 * RC5Parameters}. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { RC564Engine, RC5Parameters } from "@merlon/rc5";
 *
 * const key = Uint8Array.fromHex("000102030405060708090a0b0c0d0e0f1011121314151617");
 * const block = Uint8Array.fromHex("000102030405060708090a0b0c0d0e0f");
 * const engine = new RC564Engine();
 * engine.init(true, new RC5Parameters(key, 24));
 * engine.processBlock(block, 0, block, 0);
 * assertEquals(block.toHex(), "a46772820edbce0235abea32ae7178da");
 * ```
 */
export class RC564Engine extends BlockEngine {
  /** Makes an engine, which needs `init` before use. */
  constructor() {
    super(RC5_64);
  }
}
