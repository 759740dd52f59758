import {
  type BlockAlgorithm,
  BlockEngine,
  defineBlockKernel,
  type JsCipher,
  jsImplementation,
  wasmImplementation,
} from "@merlon/core/internal";
import { WASM } from "./des.generated.ts";
import { crypt } from "./rounds.ts";
import { expandKey } from "./schedule.ts";
import { substitutions } from "./tables.ts";

const cipher: JsCipher = { blockSize: 8, expandKey, encrypt: crypt, decrypt: crypt };

const DES: BlockAlgorithm = {
  name: "DES",
  blockSize: cipher.blockSize,
  keySizes: [8],
  implementations: [
    wasmImplementation(cipher, defineBlockKernel(WASM, substitutions)),
    jsImplementation(cipher),
  ],
};

const DESEDE: BlockAlgorithm = { ...DES, name: "DESede", keySizes: [16, 24] };

/**
 * DES: 8-byte blocks and 8-byte keys, whose parity bits are ignored. Grade: **broken**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyParameter } from "@merlon/core";
 * import { DESEngine } from "@merlon/des";
 *
 * const key = Uint8Array.fromHex("0123456789abcdef");
 * const block = Uint8Array.fromHex("4e6f772069732074");
 * const engine = new DESEngine();
 * engine.init(true, new KeyParameter(key));
 * engine.processBlock(block, 0, block, 0);
 * assertEquals(block.toHex(), "3fa40e8a984d4815");
 * ```
 */
export class DESEngine extends BlockEngine {
  /** Makes an engine, which needs `init` before use. */
  constructor() {
    super(DES);
  }
}

/**
 * Triple DES: 8-byte blocks, and keys of 24 bytes, or of 16 where the first key is also the third.
 * Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyParameter } from "@merlon/core";
 * import { DESedeEngine } from "@merlon/desede";
 *
 * const key = Uint8Array.fromHex("0123456789abcdef23456789abcdef01456789abcdef0123");
 * const block = Uint8Array.fromHex("5468652071756663");
 * const engine = new DESedeEngine();
 * engine.init(true, new KeyParameter(key));
 * engine.processBlock(block, 0, block, 0);
 * assertEquals(block.toHex(), "a826fd8ce53b855f");
 * ```
 */
export class DESedeEngine extends BlockEngine {
  /** Makes an engine, which needs `init` before use. */
  constructor() {
    super(DESEDE);
  }
}
