import {
  type BlockAlgorithm,
  BlockEngine,
  defineBlockKernel,
  type JsCipher,
  jsImplementation,
  type KeyExpansion,
  wasmImplementation,
} from "@merlon/core/internal";
import { decrypt, encrypt, expandTeaKey, expandXteaKey } from "./rounds.ts";
import { WASM } from "./tea.generated.ts";

const kernel = defineBlockKernel(WASM);

function variant(name: string, expandKey: KeyExpansion): BlockAlgorithm {
  const cipher: JsCipher = { blockSize: 8, expandKey, encrypt, decrypt };
  return {
    name,
    blockSize: cipher.blockSize,
    keySizes: [16],
    implementations: [wasmImplementation(cipher, kernel), jsImplementation(cipher)],
  };
}

const TEA = /* @__PURE__ */ variant("TEA", expandTeaKey);
const XTEA = /* @__PURE__ */ variant("XTEA", expandXteaKey);

/**
 * TEA: 8-byte blocks and 16-byte keys. Grade: **broken**: it has equivalent and related keys.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyParameter } from "@merlon/core";
 * import { TEAEngine } from "@merlon/tea";
 *
 * const engine = new TEAEngine();
 * engine.init(true, new KeyParameter(new Uint8Array(16)));
 * const block = new Uint8Array(8);
 * engine.processBlock(block, 0, block, 0);
 * assertEquals(block.toHex(), "41ea3a0a94baa940");
 * ```
 */
export class TEAEngine extends BlockEngine {
  /** Makes an engine, which needs `init` before use. */
  constructor() {
    super(TEA);
  }
}

/**
 * XTEA: 8-byte blocks and 16-byte keys. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyParameter } from "@merlon/core";
 * import { XTEAEngine } from "@merlon/tea";
 *
 * const engine = new XTEAEngine();
 * engine.init(true, new KeyParameter(new Uint8Array(16)));
 * const block = new Uint8Array(8);
 * engine.processBlock(block, 0, block, 0);
 * assertEquals(block.toHex(), "dee9d4d8f7131ed9");
 * ```
 */
export class XTEAEngine extends BlockEngine {
  /** Makes an engine, which needs `init` before use. */
  constructor() {
    super(XTEA);
  }
}
