/**
 * SM2 (GB/T 32918): its signer, its cipher, and the parameters that carry a user ID.
 *
 * @module
 */

export type { SM2Mode } from "./encryption.ts";
export { SM2Engine } from "./engine.ts";
export { ParametersWithID, SM2ParameterSpec } from "./parameters.ts";
export { SM2Signer } from "./signer.ts";
