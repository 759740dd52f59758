// What the tests of digests and passwords share.

import { createHash } from "node:crypto";

/** The bytes 0, 1, 2 and so on. */
export const counting = (length: number) => new Uint8Array(length).map((_, i) => i);

/** The start of the SHA-256 of many results, so that one recorded value checks them all. */
export function fingerprint(results: Uint8Array[], digits: number): string {
  const hash = createHash("sha256");
  for (const result of results) hash.update(result);
  return hash.digest("hex").slice(0, digits);
}
