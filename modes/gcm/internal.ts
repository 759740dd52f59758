/**
 * The parts of GCM that GMAC, GCM-SIV, `seal` and the pool are built on. They may change in any release.
 *
 * @module
 */

export { Ghash } from "./ghash.ts";
export { GCM_CAPACITY, KeyedGcm } from "./keyed.ts";
export type { GcmMessage } from "./message.ts";
export { GcmParts } from "./parts.ts";
export { GcmScheme } from "./scheme.ts";
export { shortGcm } from "./short.ts";
