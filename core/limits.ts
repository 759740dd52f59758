import { checkInteger, checkOptions } from "./checks.ts";

/** Limits that keep hostile input from taking unbounded memory or time. */
export interface Limits {
  /**
   * The most bytes that one cipher holds back between `update` calls: associated data, any AEAD
   * decryption, and CCM, KCCM or KGCM encryption. The default is 1 GiB.
   */
  readonly bufferedBytes: number;
  /** The highest iteration count of a password-based derivation. The default is 10,000,000. */
  readonly iterations: number;
}

let limits: Limits = { bufferedBytes: 2 ** 30, iterations: 10_000_000 };

/** The limits in force. */
export function getLimits(): Limits {
  return { ...limits };
}

/** Changes some of the limits, for this thread and the pool jobs that it starts. */
export function setLimits(changes: Partial<Limits>): void {
  checkOptions(changes, Object.keys(limits), "setLimits");
  for (const [name, value] of Object.entries(changes)) checkInteger(value, `the limit ${name}`, 1);
  limits = { ...limits, ...changes };
}
