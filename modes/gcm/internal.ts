/**
 * The parts of GCM that GMAC and `seal` are built on. They may change in any release.
 *
 * @module
 */

export type { GcmMessage } from "./message.ts";
export { GcmScheme } from "./scheme.ts";
