/**
 * The codecs behind `AlgorithmParameters`. They may change in any release.
 *
 * @module
 */

export { aeadParameters } from "./aead.ts";
export { expectSpec } from "./codec.ts";
export { iesParameters } from "./ies.ts";
export { cast5Parameters, ideaParameters, ivParameters } from "./iv.ts";
export { oaepParameters } from "./oaep.ts";
export { pbeParameters } from "./pbe.ts";
export * from "./pbes2.ts";
export { bcRc2Parameters, rc2Parameters } from "./rc2.ts";
export { type OaepSettings, oaepSettings } from "./oaep_spec.ts";
