/**
 * The specifications and key types of ML-KEM and Kyber in the JCE.
 *
 * @module
 */

export { MLKEMPrivateKeySpec, MLKEMPublicKeySpec } from "./key_specs.ts";
export type {
  LatticePrivateKey as KyberPrivateKey,
  LatticePrivateKey as MLKEMPrivateKey,
  LatticePublicKey as KyberPublicKey,
  LatticePublicKey as MLKEMPublicKey,
} from "./keys.ts";
export { KyberParameterSpec, MLKEMParameterSpec, NamedParameterSpec } from "./parameter_specs.ts";
