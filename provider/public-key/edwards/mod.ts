/**
 * The keys of Ed25519, Ed448, X25519 and X448, and their specifications; and Bouncy Castle's
 * lightweight classes for Ed25519.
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
export * from "./lightweight/generator.ts";
export { Ed25519PrivateKeyParameters, Ed25519PublicKeyParameters } from "./lightweight/keys.ts";
export { Ed25519Signer } from "./lightweight/signer.ts";
export { EdDSAParameterSpec, XDHParameterSpec } from "./parameter_specs.ts";
export {
  EdECPoint,
  EdECPrivateKeySpec,
  EdECPublicKeySpec,
  XECPrivateKeySpec,
  XECPublicKeySpec,
} from "./specs.ts";
