import type { RandomSource } from "@merlon/core";
import { checkRequest, valueAndRandom } from "./arguments.ts";
import { Facade } from "./facade.ts";
import type { SecretKey } from "./keys.ts";
import { type ProviderChoice, select } from "./lookup.ts";
import type { AlgorithmParameterSpec } from "./parameter_specs.ts";
import type { KeyGeneratorSpi } from "./spi.ts";

/**
 * Makes random symmetric keys by JCE name.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyGenerator } from "@merlon/merlon";
 *
 * const generator = KeyGenerator.getInstance("AES");
 * generator.init(256);
 * assertEquals(generator.generateKey().getEncoded().length, 32);
 * ```
 */
export class KeyGenerator extends Facade<KeyGeneratorSpi> {
  #initialised = false;

  /** Makes a generator. Names ignore case. */
  static getInstance(algorithm: string, provider?: ProviderChoice): KeyGenerator {
    return new KeyGenerator(select("KeyGenerator", algorithm, provider));
  }

  /** Sets the key size in bits or other parameters, the source of randomness, or both. */
  init(
    request?: number | AlgorithmParameterSpec | RandomSource,
    random?: RandomSource | null,
  ): void {
    const [wanted, source] = valueAndRandom(request, random);
    this.selection.attempt((spi) => spi.engineInit(checkRequest(wanted), source));
    this.#initialised = true;
  }

  /** Makes a key; without `init`, of the provider's default size. */
  generateKey(): SecretKey {
    if (!this.#initialised) this.init();
    return this.selection.spi.engineGenerateKey();
  }
}
