/**
 * The keys of Ed25519, Ed448, X25519 and X448, and their specifications.
 *
 * @module
 */

export {
  EdECPrivateKey,
  EdECPrivateKey as EdDSAPrivateKey,
  EdECPublicKey,
  EdECPublicKey as EdDSAPublicKey,
  XECPrivateKey,
  XECPrivateKey as XDHPrivateKey,
  XECPublicKey,
  XECPublicKey as XDHPublicKey,
} from "./keys.ts";
export { EdDSAParameterSpec, XDHParameterSpec } from "./parameter_specs.ts";
export {
  EdECPoint,
  EdECPrivateKeySpec,
  EdECPublicKeySpec,
  XECPrivateKeySpec,
  XECPublicKeySpec,
} from "./specs.ts";
