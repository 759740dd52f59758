/**
 * Elliptic-curve keys, domain parameters and their specifications; and Bouncy Castle's lightweight
 * classes for curves, points and ECDSA.
 *
 * @module
 */

export { EllipticCurve } from "./curve.ts";
export { type ECField, ECFieldF2m, ECFieldFp } from "./fields.ts";
export { ECPrivateKey, ECPublicKey } from "./keys.ts";
export { ECCurve, type PrimeCurve, SM2P256V1Curve } from "./lightweight/curves.ts";
export { ECDomainParameters, ECDomainParameters as X9ECParameters } from "./lightweight/domain.ts";
export * from "./lightweight/ecdsa_signer.ts";
export { ECFieldElement } from "./lightweight/field_element.ts";
export * from "./lightweight/generator.ts";
export {
  ECKeyParameters,
  ECPrivateKeyParameters,
  ECPublicKeyParameters,
} from "./lightweight/keys.ts";
export * from "./lightweight/provider_keys.ts";
export * from "./lightweight/tables.ts";
export * from "./lightweight/utilities.ts";
export { type CurveMethods, ECPoint } from "./point.ts";
export {
  ECGenParameterSpec,
  ECGenParameterSpec as ECNamedCurveGenParameterSpec,
  ECImplicitlyCASpec,
  ECNamedCurveSpec,
  ECNamedCurveSpec as ECNamedCurveParameterSpec,
  ECParameterSpec,
  ECPrivateKeySpec,
  ECPublicKeySpec,
} from "./specs.ts";
