import type { RandomSource } from "@merlon/core";
import { checkRequest, valueAndRandom } from "./arguments.ts";
import { Facade } from "./facade.ts";
import type { KeyPair } from "./keys.ts";
import { type ProviderChoice, select } from "./lookup.ts";
import type { AlgorithmParameterSpec } from "./parameter_specs.ts";
import type { KeyPairGeneratorSpi } from "./spi.ts";

/**
 * Makes random key pairs by JCE name.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyPairGenerator } from "@merlon/merlon";
 *
 * const generator = KeyPairGenerator.getInstance("EC");
 * generator.initialize(256);
 * assertEquals(generator.generateKeyPair().getPrivate().getFormat(), "PKCS#8");
 * ```
 */
export class KeyPairGenerator extends Facade<KeyPairGeneratorSpi> {
  #initialised = false;

  /** Makes a generator. Names ignore case. */
  static getInstance(algorithm: string, provider?: ProviderChoice): KeyPairGenerator {
    return new KeyPairGenerator(select("KeyPairGenerator", algorithm, provider));
  }

  /** Sets the key size in bits or other parameters, and the source of randomness. */
  initialize(request?: number | AlgorithmParameterSpec, random?: RandomSource | null): void {
    const [wanted, source] = valueAndRandom(request, random);
    this.selection.attempt((spi) => spi.initialize(checkRequest(wanted), source));
    this.#initialised = true;
  }

  /** Makes a key pair; without `initialize`, with the provider's defaults. */
  generateKeyPair(): KeyPair {
    if (!this.#initialised) this.initialize();
    return this.selection.spi.generateKeyPair();
  }

  /** The same as {@linkcode generateKeyPair}. */
  genKeyPair(): KeyPair {
    return this.generateKeyPair();
  }
}
