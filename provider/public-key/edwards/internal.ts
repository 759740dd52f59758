/**
 * The services and the mathematics of EdDSA and XDH. They may change in any release.
 *
 * @module
 */

export { curveCodec, type CurveFamily, EDDSA, type KeyKind, XDH } from "./codec.ts";
export { type Curve, ED25519, ED448, X25519, X448 } from "./curves.ts";
export { edPublic, edSign, type EdVariant, edVerify } from "./eddsa.ts";
export { curveGenerator } from "./generator.ts";
export { derivePublic } from "./host.ts";
export { eddsaScheme } from "./signature.ts";
export { xdhBinder, xdhSecret } from "./xdh.ts";
