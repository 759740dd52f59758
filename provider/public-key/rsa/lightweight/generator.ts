import {
  AsymmetricCipherKeyPair,
  checkBigInt,
  checkInstance,
  KeyGenerationParameters,
} from "@merlon/asymmetric";
import { IllegalArgumentException, type RandomSource } from "@merlon/core";
import { checkInteger, notInitialised } from "@merlon/core/internal";
import { checkRequest, generateNumbers } from "../generator.ts";
import { RSAKeyParameters, RSAPrivateCrtKeyParameters } from "./keys.ts";

/**
 * What {@linkcode RSAKeyPairGenerator} needs.
 *
 * @example
 * ```ts
 * import { assertThrows } from "@std/assert";
 * import { RSAKeyGenerationParameters, SecureRandom } from "@merlon/merlon";
 *
 * assertThrows(() => new RSAKeyGenerationParameters(4n, new SecureRandom(), 2048, 80));
 * ```
 */
export class RSAKeyGenerationParameters extends KeyGenerationParameters {
  readonly #exponent: bigint;
  readonly #certainty: number;

  /** `strength` is the size of the modulus. Primes are tested as in the JCE, whatever `certainty`. */
  constructor(exponent: bigint, random: RandomSource | null, strength: number, certainty: number) {
    super(random, strength);
    this.#exponent = checkBigInt(exponent, "the public exponent");
    this.#certainty = checkInteger(certainty, "the certainty");
    checkRequest(strength, exponent, IllegalArgumentException);
  }

  /** e. */
  getPublicExponent(): bigint {
    return this.#exponent;
  }

  /** The certainty that was asked for. */
  getCertainty(): number {
    return this.#certainty;
  }
}

/**
 * Makes RSA key pairs for the lightweight API.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { RSAKeyGenerationParameters, RSAKeyPairGenerator } from "@merlon/merlon";
 *
 * const generator = new RSAKeyPairGenerator();
 * generator.init(new RSAKeyGenerationParameters(65537n, null, 512, 80)); // In earnest, 2048 or more.
 * const key = generator.generateKeyPair().getPrivate();
 * assertEquals(key.getP() * key.getQ(), key.getModulus());
 * ```
 */
export class RSAKeyPairGenerator {
  #request: RSAKeyGenerationParameters | undefined;

  /** Takes an `RSAKeyGenerationParameters`. */
  init(request: KeyGenerationParameters): void {
    const name = "an RSAKeyGenerationParameters";
    this.#request = checkInstance(request, RSAKeyGenerationParameters, name);
  }

  /** Makes a key pair. */
  generateKeyPair(): AsymmetricCipherKeyPair<RSAKeyParameters, RSAPrivateCrtKeyParameters> {
    const request = this.#request;
    if (!request) throw notInitialised("RSAKeyPairGenerator");
    const e = request.getPublicExponent();
    const { n, d, p, q, dp, dq, qInverse } = generateNumbers(
      request.getStrength(),
      e,
      request.getRandom(),
    );
    return new AsymmetricCipherKeyPair(
      new RSAKeyParameters(false, n, e),
      new RSAPrivateCrtKeyParameters(n, e, d, p, q, dp, dq, qInverse),
    );
  }
}
