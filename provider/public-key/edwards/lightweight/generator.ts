import {
  AsymmetricCipherKeyPair,
  checkInstance,
  KeyGenerationParameters,
} from "@merlon/asymmetric";
import type { RandomSource } from "@merlon/core";
import { notInitialised } from "@merlon/core/internal";
import { Ed25519PrivateKeyParameters, type Ed25519PublicKeyParameters } from "./keys.ts";

/**
 * What {@linkcode Ed25519KeyPairGenerator} needs.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Ed25519KeyGenerationParameters, SecureRandom } from "@merlon/merlon";
 *
 * assertEquals(new Ed25519KeyGenerationParameters(new SecureRandom()).getStrength(), 256);
 * ```
 */
export class Ed25519KeyGenerationParameters extends KeyGenerationParameters {
  /** Null stands for the host's generator. */
  constructor(random: RandomSource | null) {
    super(random, 256);
  }
}

/**
 * Makes Ed25519 key pairs for the lightweight API.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Ed25519KeyGenerationParameters, Ed25519KeyPairGenerator } from "@merlon/merlon";
 *
 * const generator = new Ed25519KeyPairGenerator();
 * generator.init(new Ed25519KeyGenerationParameters(null));
 * assertEquals(generator.generateKeyPair().getPublic().getEncoded().length, 32);
 * ```
 */
export class Ed25519KeyPairGenerator {
  #random: RandomSource | undefined;

  /** Takes the source of randomness. */
  init(request: KeyGenerationParameters): void {
    const name = "an Ed25519KeyGenerationParameters";
    this.#random = checkInstance(request, KeyGenerationParameters, name).getRandom();
  }

  /** Makes a key pair. */
  generateKeyPair(): AsymmetricCipherKeyPair<
    Ed25519PublicKeyParameters,
    Ed25519PrivateKeyParameters
  > {
    if (!this.#random) throw notInitialised("Ed25519KeyPairGenerator");
    const key = new Ed25519PrivateKeyParameters(this.#random);
    return new AsymmetricCipherKeyPair(key.generatePublicKey(), key);
  }
}
