/**
 * The JCE's services, with the providers SunJCE and BC registered.
 *
 * @module
 */

export * from "@merlon/jce";
export { BouncyCastleProvider, SunJCE } from "./providers.ts";

// These are the same classes. Types and documentation come from where they are declared.
// @ts-types="@merlon/jce"
export {
  Cipher,
  KEM,
  KeyGenerator,
  Mac,
  MessageDigest,
  SecretKeyFactory,
  SecureRandom,
  Security,
} from "./services.ts";
// @ts-types="@merlon/jce"
export {
  AlgorithmParameters,
  KeyAgreement,
  KeyFactory,
  KeyPairGenerator,
  Signature,
} from "./signing_services.ts";
// @ts-types="@merlon/pki/services"
export { CertificateFactory, KeyStore } from "./pki_services.ts";
