// The paddings of each provider.

import { PaddedBufferedBlockCipher } from "@merlon/buffered";
import type { BlockCipher, BlockCipherPadding } from "@merlon/core";
import { CTSBlockCipher } from "@merlon/cts";
import {
  ISO10126d2Padding,
  ISO7816d4Padding,
  PKCS7Padding,
  TBCPadding,
  X923Padding,
  ZeroBytePadding,
} from "@merlon/paddings";
import type { PaddingRow } from "@merlon/symmetric";
import { NO_PADDING } from "./no_padding.ts";

/**
 * SunJCE pads to the engine's block even in CFB8, outputs a full block at once when it encrypts,
 * keeps a whole block back when it decrypts, and decrypts an empty message to nothing.
 */
class SunPaddedCipher extends PaddedBufferedBlockCipher {
  readonly #blockSize: number;

  constructor(cipher: BlockCipher, padding: BlockCipherPadding, blockSize: number) {
    super(cipher, padding);
    this.#blockSize = blockSize;
  }

  override getOutputSize(length: number): number {
    const size = super.getOutputSize(length);
    return this.forEncryption ? size : this.lag + length;
  }

  protected override get unit(): number {
    return this.#blockSize;
  }

  protected override get holdBack(): number {
    return this.forEncryption ? 0 : this.#blockSize;
  }

  protected override lengthProblem(length: number): string | undefined {
    return length === 0 ? undefined : super.lengthProblem(length);
  }
}

/** SunJCE's ciphertext stealing lets an empty message through. */
class SunCtsCipher extends CTSBlockCipher {
  protected override lengthProblem(length: number): string | undefined {
    return length === 0 ? undefined : super.lengthProblem(length);
  }
}

type PaddingClass = new () => BlockCipherPadding;

function sunPadding(name: string, Padding: PaddingClass, randomised = false): PaddingRow {
  return {
    names: [name],
    randomised,
    wrap: (cipher, blockSize) => new SunPaddedCipher(cipher, new Padding(), blockSize),
  };
}

function bcPadding(names: string[], Padding: PaddingClass, randomised = false): PaddingRow {
  return {
    names,
    randomised,
    wrap: (cipher) => new PaddedBufferedBlockCipher(cipher, new Padding()),
  };
}

/** Ciphertext stealing, which BC also offers as a padding. */
export const CTS_PADDING: PaddingRow = {
  names: ["CTSPadding", "WithCTS", "CS3Padding"],
  steals: true,
  wrap: (cipher) => new CTSBlockCipher(cipher),
};

/** The only padding of SunJCE's mode CTS. */
export const SUN_CTS_PADDING: PaddingRow = {
  names: ["NoPadding"],
  steals: true,
  wrap: (cipher) => new SunCtsCipher(cipher),
};

/** SunJCE's paddings, its default first. */
export const SUN_PADDINGS: readonly PaddingRow[] = [
  sunPadding("PKCS5Padding", PKCS7Padding),
  NO_PADDING,
  sunPadding("ISO10126Padding", ISO10126d2Padding, true),
];

/** BC's paddings, its default first. */
export const BC_PADDINGS: readonly PaddingRow[] = [
  bcPadding(["PKCS5Padding", "PKCS7Padding"], PKCS7Padding),
  NO_PADDING,
  bcPadding(["ISO10126Padding", "ISO10126-2Padding"], ISO10126d2Padding, true),
  bcPadding(["X923Padding", "X9.23Padding"], X923Padding, true),
  bcPadding(["ISO7816-4Padding", "ISO9797-1Padding"], ISO7816d4Padding),
  bcPadding(["TBCPadding"], TBCPadding),
  bcPadding(["ZeroBytePadding"], ZeroBytePadding),
];
