/**
 * ElGamal and Diffie–Hellman keys, and their specifications.
 *
 * @module
 */

export { DHPrivateKey, DHPublicKey } from "./dh/keys.ts";
export * from "./dh/specs.ts";
export { ElGamalPrivateKey, ElGamalPublicKey } from "./keys.ts";
export * from "./specs.ts";
