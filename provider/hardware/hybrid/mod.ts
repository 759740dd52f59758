/**
 * A provider that routes to the others and fails over among them.
 *
 * @module
 */

export { type FailoverEvent, FailoverException } from "./failover.ts";
export { type HybridOptions, HybridProvider } from "./provider.ts";
export * from "./ibm_ciphers.ts";
