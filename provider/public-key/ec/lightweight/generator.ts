import {
  AsymmetricCipherKeyPair,
  checkInstance,
  KeyGenerationParameters,
  randomInRange,
} from "@merlon/asymmetric";
import type { RandomSource } from "@merlon/core";
import { notInitialised } from "@merlon/core/internal";
import { bitLength } from "@merlon/encodings/der";
import { ECDomainParameters } from "./domain.ts";
import { ECPrivateKeyParameters, ECPublicKeyParameters } from "./keys.ts";

/**
 * What {@linkcode ECKeyPairGenerator} needs.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ECKeyGenerationParameters, SECNamedCurves, SecureRandom } from "@merlon/merlon";
 *
 * const domain = SECNamedCurves.getByName("secp384r1")!;
 * assertEquals(new ECKeyGenerationParameters(domain, new SecureRandom()).getStrength(), 384);
 * ```
 */
export class ECKeyGenerationParameters extends KeyGenerationParameters {
  readonly #domain: ECDomainParameters;

  /** Null stands for the host's generator. */
  constructor(domain: ECDomainParameters, random: RandomSource | null) {
    checkInstance(domain, ECDomainParameters, "an ECDomainParameters");
    super(random, bitLength(domain.getN()));
    this.#domain = domain;
  }

  /** The domain parameters. */
  getDomainParameters(): ECDomainParameters {
    return this.#domain;
  }
}

/**
 * Makes EC key pairs for the lightweight API.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ECKeyGenerationParameters, ECKeyPairGenerator, GMNamedCurves } from "@merlon/merlon";
 *
 * const generator = new ECKeyPairGenerator();
 * generator.init(new ECKeyGenerationParameters(GMNamedCurves.getByName("sm2p256v1")!, null));
 * assertEquals(generator.generateKeyPair().getPublic().getQ().getEncoded(true).length, 33);
 * ```
 */
export class ECKeyPairGenerator {
  #request: ECKeyGenerationParameters | undefined;

  /** Takes an `ECKeyGenerationParameters`. */
  init(request: KeyGenerationParameters): void {
    const name = "an ECKeyGenerationParameters";
    this.#request = checkInstance(request, ECKeyGenerationParameters, name);
  }

  /** Makes a key pair. */
  generateKeyPair(): AsymmetricCipherKeyPair<ECPublicKeyParameters, ECPrivateKeyParameters> {
    if (!this.#request) throw notInitialised("ECKeyPairGenerator");
    const domain = this.#request.getDomainParameters();
    const d = randomInRange(1n, domain.getN() - 1n, this.#request.getRandom());
    return new AsymmetricCipherKeyPair(
      new ECPublicKeyParameters(domain.getG().multiply(d), domain),
      new ECPrivateKeyParameters(d, domain),
    );
  }
}
