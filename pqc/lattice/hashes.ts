// The hash functions of FIPS 203, 4.1.

import type { Bytes } from "@merlon/core";
import { lazy } from "@merlon/core/internal";
import { rateFor, Sponge, Suffix } from "@merlon/keccak/internal";

/** A hash of the concatenation of its arguments. */
export type Hash = (...parts: Uint8Array[]) => Bytes;

function hash(bits: number, suffix: number, length: number): Hash {
  const shared = lazy(() => new Sponge(rateFor(bits), suffix));
  return (...parts) => {
    const sponge = shared();
    for (const part of parts) sponge.absorb(part);
    return sponge.finish(length);
  };
}

/** SHA3-512. */
export const G: Hash = /* @__PURE__ */ hash(512, Suffix.SHA3, 64);
/** SHA3-256. */
export const H: Hash = /* @__PURE__ */ hash(256, Suffix.SHA3, 32);
/** 32 bytes of SHAKE256. */
export const J: Hash = /* @__PURE__ */ hash(256, Suffix.SHAKE, 32);
