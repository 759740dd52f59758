/**
 * RSA keys and their specifications.
 *
 * @module
 */

export { RSAPrivateCrtKey, RSAPrivateKey, RSAPublicKey } from "./keys.ts";
export { PSSParameterSpec } from "./pss_spec.ts";
export * from "./specs.ts";
