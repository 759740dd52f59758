import type { RandomSource } from "@merlon/core";
import type { AlgorithmParameterSpec } from "./parameter_specs.ts";

/** The provider's side of `AlgorithmParameterGenerator`. */
export interface AlgorithmParameterGeneratorSpi {
  /** Takes a size in bits or a specification. */
  engineInit(request: number | AlgorithmParameterSpec | null, random: RandomSource): void;
  /** Makes a specification that the provider's `AlgorithmParameters` of the same name accept. */
  engineGenerateParameters(): AlgorithmParameterSpec;
}
