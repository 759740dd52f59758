import type { AlgorithmParameterGeneratorSpi } from "./algorithm_parameter_generator_spi.ts";
import type { CipherSpi } from "./cipher_spi.ts";
import type { KeyAgreementSpi } from "./key_agreement_spi.ts";
import type { SignatureSpi } from "./signature_spi.ts";
import type * as spi from "./spi.ts";
import type { CertificateFactorySpi, KeyStoreSpi } from "./store_spi.ts";

/** For each type of service, what its provider implements. */
export interface SpiTypes {
  /** New groups for DH and DSA. */
  AlgorithmParameterGenerator: AlgorithmParameterGeneratorSpi;
  /** Encodings of parameters. */
  AlgorithmParameters: spi.AlgorithmParametersSpi;
  /** Certificates from files. */
  CertificateFactory: CertificateFactorySpi;
  /** Encryption and key wrapping. */
  Cipher: CipherSpi;
  /** Key encapsulation. */
  KEM: spi.KEMSpi;
  /** Secrets from two key pairs. */
  KeyAgreement: KeyAgreementSpi;
  /** Public and private keys from specifications. */
  KeyFactory: spi.KeyFactorySpi;
  /** New symmetric keys. */
  KeyGenerator: spi.KeyGeneratorSpi;
  /** New key pairs. */
  KeyPairGenerator: spi.KeyPairGeneratorSpi;
  /** Formats of key store. */
  KeyStore: KeyStoreSpi;
  /** Message authentication. */
  Mac: spi.MacSpi;
  /** Hashing. */
  MessageDigest: spi.MessageDigestSpi;
  /** Symmetric keys from specifications and passwords. */
  SecretKeyFactory: spi.SecretKeyFactorySpi;
  /** Random bytes. */
  SecureRandom: spi.SecureRandomSpi;
  /** Digital signatures. */
  Signature: SignatureSpi;
}

/** A type of service, such as "Cipher". */
export type ServiceType = keyof SpiTypes;
