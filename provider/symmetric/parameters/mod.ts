/**
 * The parameter specifications of OAEP and IES.
 *
 * @module
 */

export { IESParameterSpec } from "./ies_spec.ts";
export { MGF1ParameterSpec, OAEPParameterSpec, PSource, PSpecified } from "./oaep_spec.ts";
