/**
 * The JCE's services, keys and specifications, with no provider registered.
 *
 * @module
 */

export { AlgorithmParameterGenerator } from "./algorithm_parameter_generator.ts";
export { AlgorithmParameters } from "./algorithm_parameters.ts";
export { Cipher } from "./cipher.ts";
export { KEM } from "./kem.ts";
export { KeyAgreement } from "./key_agreement.ts";
export { KeyFactory } from "./key_factory.ts";
export { KeyGenerator } from "./key_generator.ts";
export { KeyPairGenerator } from "./key_pair_generator.ts";
export { Mac } from "./mac.ts";
export { MessageDigest } from "./message_digest.ts";
export { SecretKeyFactory } from "./secret_key_factory.ts";
export { SecureRandom } from "./secure_random.ts";
export { Security } from "./security.ts";
export { Signature, type SignerCertificate } from "./signature.ts";

export type { AlgorithmParameterGeneratorSpi } from "./algorithm_parameter_generator_spi.ts";
export { Certificate } from "./certificate.ts";
export { CipherSpi, type Piece, type Pieces } from "./cipher_spi.ts";
export { CipherInputStream, CipherOutputStream } from "./cipher_streams.ts";
export { DigestInputStream, DigestOutputStream } from "./digest_streams.ts";
export type { Decapsulator, Encapsulated, Encapsulator, KEMEnd } from "./kem.ts";
export type { KeyAgreementSpi } from "./key_agreement_spi.ts";
export * from "./key_specs.ts";
export {
  type DestroyableKey,
  Key,
  KeyPair,
  PrivateKey,
  PublicKey,
  SecretKey,
  SecretKeySpec,
} from "./keys.ts";
export type { ProviderChoice } from "./lookup.ts";
export {
  AEADParameterSpec,
  type AlgorithmParameterSpec,
  ChaCha20ParameterSpec,
  GCMParameterSpec,
  InlineIvParameterSpec,
  IvParameterSpec,
  PBEParameterSpec,
} from "./parameter_specs.ts";
export type { Policy } from "./policy.ts";
export { Provider, type Service, type ServiceOf } from "./provider.ts";
export { RC2ParameterSpec, RC5ParameterSpec } from "./rc_specs.ts";
export type { SignatureSpi } from "./signature_spi.ts";
export type * from "./spi.ts";
export type { ServiceType, SpiTypes } from "./spi_types.ts";
export type * from "./store_spi.ts";
