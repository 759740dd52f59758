import { HMac } from "@merlon/hmac";
import type { ServiceOf } from "@merlon/jce";
import { type Keying, mac } from "@merlon/symmetric";
import type { HashRow } from "@merlon/symmetric/digests";

/** The sizes of an HMAC's key. */
export const ANY_KEY: { min: number; max: number } = { min: 1, max: Infinity };

/** The service for the HMAC of a hash function. */
export function hmac(hash: HashRow, names: string[], rules: Keying["rules"]): ServiceOf<"Mac"> {
  return mac({
    names,
    rules,
    grade: hash.keyedGrade,
    keySizes: ANY_KEY,
    create: () => new HMac(hash.create()),
  });
}
