import {
  type BlockAlgorithm,
  BlockEngine,
  checkInteger,
  type JsCipher,
  jsImplementation,
} from "@merlon/core/internal";
import { RC2Parameters } from "./parameters.ts";
import { decrypt, encrypt, expandKey } from "./rounds.ts";

const cipher: JsCipher = { blockSize: 8, expandKey, encrypt, decrypt };

const RC2: BlockAlgorithm = {
  name: "RC2",
  blockSize: cipher.blockSize,
  keySizes: { min: 1, max: 128 },
  tuning: (key) =>
    key instanceof RC2Parameters
      ? checkInteger(key.getEffectiveKeyBits(), "RC2's effective key size in bits", 1, 1024)
      : 8 * key.getKeyLength(),
  implementations: [jsImplementation(cipher)],
};

/**
 * RC2: 8-byte blocks, and keys of 1 to 128 bytes. {@linkcode RC2Parameters} sets the effective key
 * size, which is otherwise that of the key. Grade: **broken**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { RC2Engine, RC2Parameters } from "@merlon/rc2";
 *
 * const key = Uint8Array.fromHex("88bca90e90875a7f0f79c384627bafb2");
 * const block = Uint8Array.fromHex("0000000000000000");
 * const engine = new RC2Engine();
 * engine.init(true, new RC2Parameters(key, 64));
 * engine.processBlock(block, 0, block, 0);
 * assertEquals(block.toHex(), "1a807d272bbe5db1");
 * ```
 */
export class RC2Engine extends BlockEngine {
  /** Makes an engine, which needs `init` before use. */
  constructor() {
    super(RC2);
  }
}
