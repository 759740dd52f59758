/**
 * The specifications and key types of ML-KEM and Kyber in the JCE.
 *
 * @module
 */

export type { KdfAlgorithm } from "./kdf.ts";
export {
  type KdfOptions,
  type KdfSpecBuilder,
  KEMExtractSpec,
  KEMGenerateSpec,
  KEMKDFSpec,
  KEMParameterSpec,
  KTSParameterSpec,
} from "./kdf_specs.ts";
export { SecretKeyWithEncapsulation } from "./key_generator.ts";
export { MLKEMPrivateKeySpec, MLKEMPublicKeySpec } from "./key_specs.ts";
export {
  LatticePrivateKey as KyberPrivateKey,
  LatticePrivateKey as MLKEMPrivateKey,
  LatticePublicKey as KyberPublicKey,
  LatticePublicKey as MLKEMPublicKey,
} from "./keys.ts";
export { KyberParameterSpec, MLKEMParameterSpec, NamedParameterSpec } from "./parameter_specs.ts";
