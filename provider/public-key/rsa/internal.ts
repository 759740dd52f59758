/**
 * The services and the mathematics of RSA. They may change in any release.
 *
 * @module
 */

export { RSA_KEYS } from "./codec.ts";
export { generateNumbers, RsaKeyPairGenerator } from "./generator.ts";
export { rsaParametersOf } from "./lightweight/keys.ts";
export {
  checkPrivate,
  checkPublic,
  NO_PRIMES,
  type PrivateNumbers,
  type PublicNumbers,
} from "./numbers.ts";
export { pkcs1Scheme, pkcs1Sign, pkcs1Verify } from "./pkcs1_signature.ts";
export { pssFits, pssSign, pssVerify } from "./pss.ts";
export { ANY_RSA_KEYS, PSS_KEYS, pssKeyType } from "./pss_keys.ts";
export { PSS_OID, pssParameters, type PssSettings, readPss } from "./pss_parameters.ts";
export { pssScheme } from "./pss_signature.ts";
export { openRsa, RawRsa } from "./trapdoor.ts";
