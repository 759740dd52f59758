/**
 * Elliptic-curve keys, domain parameters and their specifications.
 *
 * @module
 */

export * from "./curve.ts";
export { type ECField, ECFieldF2m, ECFieldFp } from "./fields.ts";
export { ECPrivateKey, ECPublicKey } from "./keys.ts";
export { ECNamedCurveTable } from "./named_curves.ts";
export * from "./specs.ts";
export { ECGenParameterSpec as ECNamedCurveGenParameterSpec } from "./specs.ts";
