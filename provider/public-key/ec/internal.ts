/**
 * The services behind the name "EC", ECDSA and ECDH. They may change in any release.
 *
 * @module
 */

export { EC_KEYS, ecKeys, fieldSizeOf } from "./codec.ts";
export { bindEcdh } from "./ecdh.ts";
export { ecdsaPrivate, ecdsaPublic, ecdsaScheme } from "./ecdsa.ts";
export { EcKeyPairGenerator } from "./generator.ts";
export { type Group, groupOf, type Multiplier } from "./group.ts";
export { ecPrivateIn, ecPublicIn } from "./lightweight/keys.ts";
export { curveNamed, findCurve, matchCurve } from "./named_curves.ts";
export { ecParameters } from "./parameters.ts";
