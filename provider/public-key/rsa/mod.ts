/**
 * RSA keys and their specifications, and Bouncy Castle's lightweight classes for RSA.
 *
 * @module
 */

export * from "./arithmetic.ts";
export { type RSAKey, RSAPrivateCrtKey, RSAPrivateKey, RSAPublicKey } from "./keys.ts";
export {
  OAEPEncoding,
  PKCS1Encoding,
  RSAEngine,
  RSAEngine as RSABlindedEngine,
} from "./lightweight/engines.ts";
export * from "./lightweight/generator.ts";
export { RSAKeyParameters, RSAPrivateCrtKeyParameters } from "./lightweight/keys.ts";
export { RSADigestSigner } from "./lightweight/signer.ts";
export { PSSParameterSpec } from "./pss_spec.ts";
export * from "./specs.ts";
export * from "./structures.ts";
