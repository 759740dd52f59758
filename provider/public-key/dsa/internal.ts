/**
 * The services and the mathematics of DSA. They may change in any release.
 *
 * @module
 */

export { DSA_KEYS } from "./codec.ts";
export { DsaKeyPairGenerator } from "./generator.ts";
export { dsaParameters } from "./group.ts";
export { groupGenerator } from "./group_generator.ts";
export { dsaPrivate, dsaPublic, dsaScheme } from "./signature.ts";
