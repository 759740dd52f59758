import { type HashRow, SHA1, sha2Rows } from "@merlon/symmetric/digests";

/** The hash functions that Bouncy Castle lets a CCA2 key name. */
export function keyHashes(): HashRow[] {
  return [SHA1, ...sha2Rows()];
}
