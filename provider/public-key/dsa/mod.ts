/**
 * DSA keys and their specifications.
 *
 * @module
 */

export { DSAPrivateKey, DSAPublicKey } from "./keys.ts";
export * from "./specs.ts";
