import {
  type BlockAlgorithm,
  BlockEngine,
  defineBlockKernel,
  type JsCipher,
  jsImplementation,
  wasmImplementation,
} from "@merlon/core/internal";
import { WASM } from "./blowfish.generated.ts";
import { crypt, expandKey } from "./rounds.ts";

const cipher: JsCipher = { blockSize: 8, expandKey, encrypt: crypt, decrypt: crypt };

/** Blowfish with the key sizes of its definition. The schedule itself takes any from 1 byte. */
export const BLOWFISH: BlockAlgorithm = {
  name: "Blowfish",
  blockSize: cipher.blockSize,
  keySizes: { min: 4, max: 56 },
  implementations: [wasmImplementation(cipher, defineBlockKernel(WASM)), jsImplementation(cipher)],
};

/**
 * Blowfish: 8-byte blocks, and keys of 4 to 56 bytes. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyParameter } from "@merlon/core";
 * import { BlowfishEngine } from "@merlon/blowfish";
 *
 * const key = Uint8Array.fromHex("0123456789abcdef");
 * const block = Uint8Array.fromHex("1111111111111111");
 * const engine = new BlowfishEngine();
 * engine.init(true, new KeyParameter(key));
 * engine.processBlock(block, 0, block, 0);
 * assertEquals(block.toHex(), "61f9c3802281b096");
 * ```
 */
export class BlowfishEngine extends BlockEngine {
  /** Makes an engine, which needs `init` before use. */
  constructor() {
    super(BLOWFISH);
  }
}
