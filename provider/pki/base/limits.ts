// What one key store or bundle of certificates may cost. docs/security.md lists these.

import { getLimits } from "@merlon/core";
import { type DerAllowance, type DerOptions, malformed } from "@merlon/encodings/der";

/** The size of the largest file. */
export const MAX_FILE_BYTES: number = 2 ** 24;

/** The most entries of a store, and certificates of a bundle. */
export const MAX_ENTRIES = 10_000;

/** The longest chain of certificates. */
export const MAX_CHAIN = 100;

/** Enough for some 3,000 ordinary certificates. */
const MAX_ELEMENTS = 500_000;

/** What all the DER of one file draws on. */
export function newAllowance(): DerAllowance {
  return { left: MAX_ELEMENTS };
}

/** How to read a structure that holds many others. */
export function containerLimits(allowance: DerAllowance): DerOptions {
  return { lenient: true, maxBytes: MAX_FILE_BYTES, maxDepth: 24, maxNodes: 200_000, allowance };
}

/** Refuses a file whose password-based derivations, all together, have too many iterations. */
export function checkWork(iterations: number, what: string): void {
  const limit = getLimits().iterations;
  if (iterations <= limit) return;
  throw malformed(
    what,
    `it asks for ${iterations} iterations, and the limit is ${limit}. If that is right, raise iterations with setLimits`,
  );
}

/** Refuses more than `limit` of `things`. */
export function checkCount(count: number, limit: number, things: string, what: string): number {
  if (count <= limit) return count;
  throw malformed(what, `it has ${count} ${things}, and the limit is ${limit}`);
}
