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
  /** The most bytes of memory that scrypt or Argon2 holds. The default is 1 GiB. */
  readonly derivationMemory?: number;
  /** The most bytes that scrypt or Argon2 fills, over all its passes. The default is 4 GiB. */
  readonly derivationWork?: number;
  /** The highest cost of bcrypt. Each step doubles the time. The default is 16. */
  readonly bcryptCost?: number;
}

let limits: Required<Limits> = {
  bufferedBytes: 2 ** 30,
  iterations: 10_000_000,
  derivationMemory: 2 ** 30,
  derivationWork: 2 ** 32,
  bcryptCost: 16,
};

/** The limits in force. */
export function getLimits(): Required<Limits> {
  return { ...limits };
}

/** Changes some of the limits, for this thread and the pool jobs that it starts. */
export function setLimits(changes: Partial<Limits>): void {
  checkOptions(changes, Object.keys(limits), "setLimits");
  for (const [name, value] of Object.entries(changes)) checkInteger(value, `the limit ${name}`, 1);
  limits = { ...limits, ...changes };
}
