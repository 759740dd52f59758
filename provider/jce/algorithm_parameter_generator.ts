import type { RandomSource } from "@merlon/core";
import { AlgorithmParameters } from "./algorithm_parameters.ts";
import { checkRequest, valueAndRandom } from "./arguments.ts";
import { Facade } from "./facade.ts";
import { type ProviderChoice, select } from "./lookup.ts";
import type { AlgorithmParameterSpec } from "./parameter_specs.ts";
import type { AlgorithmParameterGeneratorSpi } from "./algorithm_parameter_generator_spi.ts";

/**
 * Makes a new group for DH or DSA. One of 2,048 bits takes seconds: `KeyPairGenerator` has groups
 * ready.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { AlgorithmParameterGenerator, bitLength, DHParameterSpec } from "@merlon/merlon";
 *
 * const generator = AlgorithmParameterGenerator.getInstance("DH");
 * generator.init(512);
 * const group = generator.generateParameters().getParameterSpec(DHParameterSpec);
 * assertEquals(bitLength(group.getP()), 512);
 * ```
 */
export class AlgorithmParameterGenerator extends Facade<AlgorithmParameterGeneratorSpi> {
  /** Makes a generator. Names ignore case. */
  static getInstance(algorithm: string, provider?: ProviderChoice): AlgorithmParameterGenerator {
    return new AlgorithmParameterGenerator(
      select("AlgorithmParameterGenerator", algorithm, provider),
    );
  }

  /** Sets the size of the prime in bits, and the source of randomness. */
  init(request: number | AlgorithmParameterSpec, random?: RandomSource | null): void {
    const [wanted, source] = valueAndRandom(request, random);
    this.selection.attempt((spi) => spi.engineInit(checkRequest(wanted), source));
  }

  /** Makes parameters; without `init`, of the provider's default size. */
  generateParameters(): AlgorithmParameters {
    const parameters = AlgorithmParameters.getInstance(this.getAlgorithm(), this.getProvider());
    parameters.init(this.selection.spi.engineGenerateParameters());
    return parameters;
  }
}
