/**
 * The parts of GCM that GMAC, GCM-SIV, `seal` and the pool are built on. They may change in any release.
 *
 * @module
 */

export { Ghash } from "./ghash.ts";
export { GCM_CAPACITY, type KeyedGcm } from "./keyed.ts";
export type { GcmMessage } from "./message.ts";
export { withGcm } from "./once.ts";
export { GcmParts } from "./parts.ts";
export { GcmScheme } from "./scheme.ts";
