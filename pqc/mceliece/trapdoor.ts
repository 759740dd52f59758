import type { Bytes } from "@merlon/core";
import { copyOf } from "@merlon/core/internal";
import {
  addBitsFrom,
  type BitMatrix,
  bitsFrom,
  flipBits,
  type GoppaCode,
  multiplyPublic,
} from "./goppa/mod.ts";

/** What a word of a systematic code hides. */
export interface Hidden {
  /** The k message bits. */
  readonly bits: Bytes;
  /** The positions of the errors, in rising order. A sound word has exactly t. */
  readonly errors: number[];
}

/** bits · (R | I) + errors. */
export function hide(redundancy: BitMatrix, bits: Uint8Array, errors: readonly number[]): Bytes {
  const word = new Uint8Array((redundancy.rows + redundancy.columns) >> 3);
  const checks = multiplyPublic(redundancy, bits);
  word.set(checks);
  checks.fill(0);
  addBitsFrom(word, redundancy.columns, bits);
  flipBits(word, errors);
  return word;
}

/**
 * Undoes {@linkcode hide}. A word that does not decode gives nonsense, not a failure: whether it
 * decodes tells an attacker where the errors are, so callers do all their work before they refuse.
 */
export function reveal(code: GoppaCode, word: Uint8Array): Hidden {
  const errors = code.locateErrors(word);
  const codeword = copyOf(word);
  flipBits(codeword, errors);
  const bits = bitsFrom(codeword, code.field.m * (code.polynomial.length - 1));
  codeword.fill(0);
  return { bits, errors };
}
