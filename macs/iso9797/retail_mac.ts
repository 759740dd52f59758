import { CBCBlockCipherMac } from "@merlon/cbc-mac";
import {
  type BlockCipher,
  type BlockCipherPadding,
  type CipherParameters,
  IllegalArgumentException,
  KeyParameter,
  ParametersWithIV,
} from "@merlon/core";
import { checkSize, describeType, keyOf } from "@merlon/core/internal";
import { DESEngine } from "@merlon/des";

const NAME = "ISO9797Alg3";

function checkDes(engine: BlockCipher): BlockCipher {
  if (engine instanceof DESEngine) return engine;
  throw new IllegalArgumentException(
    `Cannot build ${NAME} on ${describeType(engine)}: pass a DESEngine`,
  );
}

/**
 * The retail MAC (ISO/IEC 9797-1, algorithm 3): a DES CBC-MAC whose last block goes through triple
 * DES. Grade: **legacy**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyParameter } from "@merlon/core";
 * import { DESEngine } from "@merlon/des";
 * import { ISO9797Alg3Mac } from "@merlon/iso9797";
 *
 * const mac = new ISO9797Alg3Mac(new DESEngine());
 * mac.init(new KeyParameter(Uint8Array.fromHex("0123456789abcdeffedcba9876543210")));
 * mac.update(new TextEncoder().encode("Now is the time for all "));
 * assertEquals(mac.doFinal().toHex(), "a1c72e74ea3fa9b6");
 * ```
 */
export class ISO9797Alg3Mac extends CBCBlockCipherMac {
  readonly #second = new DESEngine();
  readonly #third = new DESEngine();

  /**
   * Takes a `DESEngine`, and then a size in bits, a padding, or both in that order. The size is a
   * multiple of 8, and by default 64. Without a padding, zeros fill the last block.
   */
  constructor(
    engine: BlockCipher,
    macSizeBitsOrPadding?: number | BlockCipherPadding | null,
    padding?: BlockCipherPadding | null,
  ) {
    const second = macSizeBitsOrPadding;
    const sized = typeof second === "number";
    super(checkDes(engine), sized ? second : 64, sized ? padding : second ?? padding);
  }

  /** Takes a key of 24 bytes, or of 16 whose first DES key is also the third, with or without an IV. */
  override init(parameters: CipherParameters): void {
    const hasIv = parameters instanceof ParametersWithIV;
    const key = keyOf(hasIv ? parameters.getParameters() : parameters, NAME);
    checkSize(key.length, [16, 24], "key", NAME);
    const parts = [0, 8, 16 % key.length].map((at) => new KeyParameter(key, at, 8));
    try {
      super.init(hasIv ? new ParametersWithIV(parts[0], parameters.getIV()) : parts[0]);
      this.#second.init(false, parts[1]);
      this.#third.init(true, parts[2]);
    } finally {
      for (const part of parts) part.destroy();
    }
  }

  /** "ISO9797Alg3". */
  override getAlgorithmName(): string {
    return NAME;
  }

  /** Wipes the keys and the message so far. */
  override destroy(): void {
    super.destroy();
    this.#second.destroy();
    this.#third.destroy();
  }

  /** Deciphers under the second key and enciphers under the third. */
  protected override transformOutput(block: Uint8Array): void {
    this.#second.processBlock(block, 0, block);
    this.#third.processBlock(block, 0, block);
  }
}
