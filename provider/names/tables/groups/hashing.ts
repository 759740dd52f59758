/**
 * The digests, MACs and derivations that no cipher needs.
 *
 * @module
 */

export { blakeTable } from "../blake.ts";
export { kdfTable } from "../kdf.ts";
export { kupynaTable } from "../kupyna.ts";
