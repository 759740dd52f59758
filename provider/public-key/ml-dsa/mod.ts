/**
 * ML-DSA keys and their specifications.
 *
 * @module
 */

export { MLDSAPrivateKey, MLDSAPublicKey } from "./keys.ts";
export {
  ContextParameterSpec,
  MLDSAParameterSpec,
  MLDSAPrivateKeySpec,
  MLDSAPublicKeySpec,
} from "./specs.ts";
