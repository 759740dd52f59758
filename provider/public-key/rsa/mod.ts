/**
 * RSA keys and their specifications.
 *
 * @module
 */

export { RSAPrivateCrtKey, RSAPrivateKey, RSAPublicKey } from "./keys.ts";
export * from "./specs.ts";
