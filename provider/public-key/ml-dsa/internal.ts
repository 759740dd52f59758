/**
 * The services of ML-DSA. They may change in any release.
 *
 * @module
 */

export { mlDsaCodec } from "./codec.ts";
export { mlDsaGenerator, mlDsaScheme } from "./services.ts";
export { ML_DSA_44, ML_DSA_65, ML_DSA_87, type MlDsaFamily } from "./sets.ts";
