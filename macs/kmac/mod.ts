/**
 * The Keccak-based MAC.
 *
 * @module
 */

export { KMAC } from "./kmac.ts";
export { KMACParameterSpec } from "./parameter_spec.ts";
