/** The least m. */
export const MIN_M = 4;
/** The greatest m. Above it, a key of the plain cipher would take tens of megabytes. */
export const MAX_M = 13;
/** The least t. */
export const MIN_T = 2;
/** The greatest t. The work of making or checking a private key grows with t³. */
export const MAX_T = 320;

/** The sizes of a code. */
export interface CodeSize {
  /** The length of a codeword in bits: 2^m. */
  readonly n: number;
  /** The number of message bits in it: n − m·t. */
  readonly k: number;
  /** The number of errors. */
  readonly t: number;
}

/** The sizes that follow from `m` and `t`. */
export function codeSize(m: number, t: number): CodeSize {
  return { n: 1 << m, k: (1 << m) - m * t, t };
}

/** The most errors that are within the limit and leave a code over GF(2^m) a message bit. */
export function maxErrors(m: number): number {
  return Math.min(MAX_T, Math.floor(((1 << m) - 1) / m));
}
