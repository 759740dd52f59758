/**
 * ElGamal keys and their specifications.
 *
 * @module
 */

export { ElGamalPrivateKey, ElGamalPublicKey } from "./keys.ts";
export * from "./specs.ts";
