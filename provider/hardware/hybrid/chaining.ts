// How each mode is taken up in mid-message (NIST SP 800-38A, 6), from a little of its past.

import { copyOf, xor } from "@merlon/core/internal";
import {
  type AlgorithmParameterSpec,
  IvParameterSpec,
  RC2ParameterSpec,
  RC5ParameterSpec,
} from "@merlon/jce";

/** The block before the point where a cipher takes over. */
export interface LastBlock {
  readonly plaintext: Uint8Array;
  readonly ciphertext: Uint8Array;
}

/** The way to bring a new cipher to a point in a message. With none of the options, it is there. */
export interface Chaining {
  /** The size of a block. */
  readonly blockSize: number;
  /** The point is a multiple of this many bytes. */
  readonly unit: number;
  /** The IV that puts the cipher at the point. */
  readonly ivAfter?: (last: LastBlock) => Uint8Array;
  /** CBC, whose IV may come from a password: the first block is adjusted in place of the IV. */
  readonly adjustsFirstBlock?: boolean;
  /** A keystream that the message does not affect: the cipher runs on zeros up to the point. */
  readonly skipsKeystream?: boolean;
}

function difference({ plaintext, ciphertext }: LastBlock): Uint8Array {
  const block = copyOf(plaintext);
  xor(block, ciphertext, block);
  return block;
}

const MODES: Record<string, Omit<Chaining, "blockSize" | "unit">> = {
  ECB: {},
  CBC: { adjustsFirstBlock: true },
  CTS: { adjustsFirstBlock: true },
  PCBC: { ivAfter: difference },
  CFB: { ivAfter: ({ ciphertext }) => ciphertext },
  OFB: { ivAfter: difference },
  CTR: { skipsKeystream: true },
  SIC: { skipsKeystream: true },
};

/** The chaining of a stream cipher without a tag. */
export const KEYSTREAM: Chaining = { blockSize: 16, unit: 16, skipsKeystream: true };

/** The chaining of a block cipher mode, such as "CBC" or "CFB8", if it is known. */
export function chainingOf(mode: string, blockSize: number): Chaining | undefined {
  const [, stem, bits] = /^(.*?)(\d*)$/s.exec(mode.toUpperCase())!;
  const unit = blockSize * Math.max(1, Math.ceil(Number(bits) / 8));
  return Object.hasOwn(MODES, stem) ? { ...MODES[stem], blockSize, unit } : undefined;
}

/** `spec` with another IV. */
export function withIv(
  spec: AlgorithmParameterSpec | null,
  iv: Uint8Array,
): AlgorithmParameterSpec {
  if (spec instanceof RC2ParameterSpec) return new RC2ParameterSpec(spec.getEffectiveKeyBits(), iv);
  return spec instanceof RC5ParameterSpec
    ? new RC5ParameterSpec(spec.getVersion(), spec.getRounds(), spec.getWordSize(), iv)
    : new IvParameterSpec(iv);
}
