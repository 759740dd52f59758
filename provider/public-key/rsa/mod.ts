/**
 * RSA keys and their specifications.
 *
 * @module
 */

export * from "./arithmetic.ts";
export { type RSAKey, RSAPrivateCrtKey, RSAPrivateKey, RSAPublicKey } from "./keys.ts";
export { PSSParameterSpec } from "./pss_spec.ts";
export * from "./specs.ts";
export * from "./structures.ts";
