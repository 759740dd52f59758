/**
 * What all of Merlon shares: exceptions, parameters, interfaces, limits and the back-end switch.
 *
 * @module
 */

export { type Backend, getBackends, setBackends } from "./backends.ts";
export type { ByteArray, Bytes } from "./bytes.ts";
export * from "./errors.ts";
export type * from "./interfaces.ts";
export { precompile } from "./kernel.ts";
export { getLimits, type Limits, setLimits } from "./limits.ts";
export {
  AEADParameters,
  type CipherParameters,
  KeyParameter,
  ParametersWithIV,
  ParametersWithRandom,
} from "./parameters.ts";
export type { RandomSource } from "./random.ts";
