/**
 * HKDF, which derives keys from a key.
 *
 * @module
 */

export { HKDFBytesGenerator } from "./generator.ts";
export { HKDFParameters, HKDFParameterSpec } from "./parameters.ts";
