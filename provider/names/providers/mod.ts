/**
 * The JCE's services, with the providers SunJCE and BC registered.
 *
 * @module
 */

export * from "@merlon/jce";

// These are the same classes. Types and documentation come from where they are declared.
// @ts-types="./classes.ts"
export {
  AlgorithmParameterGenerator,
  AlgorithmParameters,
  BouncyCastleProvider,
  CertificateFactory,
  Cipher,
  KEM,
  KeyAgreement,
  KeyFactory,
  KeyGenerator,
  KeyPairGenerator,
  KeyStore,
  Mac,
  MessageDigest,
  SecretKeyFactory,
  SecureRandom,
  Security,
  Signature,
  SunJCE,
} from "./services.ts";
