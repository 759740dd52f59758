// What the keys and generators of Bouncy Castle's lightweight API share.

import {
  type CipherParameters,
  IllegalArgumentException,
  ParametersWithRandom,
  type RandomSource,
} from "@merlon/core";
import { checkInteger, describeType, systemRandom } from "@merlon/core/internal";
import type { SpecClass } from "@merlon/jce";

/** Returns `value` if it is of the class that `name` names with its article: "an ECPoint". */
export function checkInstance<T>(value: unknown, type: SpecClass<T>, name: string): T {
  if (value instanceof type) return value;
  throw new IllegalArgumentException(`Cannot use ${describeType(value)} here: pass ${name}`);
}

/** The key inside an optional `ParametersWithRandom`, checked as by {@linkcode checkInstance}. */
export function keyIn<T>(parameters: CipherParameters, type: SpecClass<T>, name: string): T {
  const key = parameters instanceof ParametersWithRandom ? parameters.getParameters() : parameters;
  return checkInstance(key, type, name);
}

/** A public or private key of the lightweight API. */
export abstract class AsymmetricKeyParameter {
  readonly #isPrivate: boolean;

  /** Takes which half of a pair it is. */
  constructor(isPrivate: boolean) {
    if (typeof isPrivate !== "boolean") {
      throw new IllegalArgumentException(
        `Cannot use ${describeType(isPrivate)} to say whether a key is private: pass a boolean`,
      );
    }
    this.#isPrivate = isPrivate;
  }

  /** Whether it is a private key. */
  isPrivate(): boolean {
    return this.#isPrivate;
  }
}

/**
 * A public key and its private key.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { AsymmetricCipherKeyPair, Ed25519PrivateKeyParameters } from "@merlon/merlon";
 *
 * const key = new Ed25519PrivateKeyParameters(new Uint8Array(32));
 * assert(new AsymmetricCipherKeyPair(key.generatePublicKey(), key).getPrivate().isPrivate());
 * ```
 */
export class AsymmetricCipherKeyPair<
  Public extends AsymmetricKeyParameter = AsymmetricKeyParameter,
  Private extends AsymmetricKeyParameter = AsymmetricKeyParameter,
> {
  readonly #publicKey: Public;
  readonly #privateKey: Private;

  /** Takes the two keys. */
  constructor(publicKey: Public, privateKey: Private) {
    for (const key of [publicKey, privateKey]) {
      checkInstance(key, AsymmetricKeyParameter, "an AsymmetricKeyParameter");
    }
    this.#publicKey = publicKey;
    this.#privateKey = privateKey;
  }

  /** The public key. */
  getPublic(): Public {
    return this.#publicKey;
  }

  /** The private key. */
  getPrivate(): Private {
    return this.#privateKey;
  }
}

/**
 * What a generator of key pairs needs. RSA and EC have subclasses that add to it.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyGenerationParameters, SecureRandom } from "@merlon/merlon";
 *
 * assertEquals(new KeyGenerationParameters(new SecureRandom(), 256).getStrength(), 256);
 * ```
 */
export class KeyGenerationParameters {
  readonly #random: RandomSource;
  readonly #strength: number;

  /** Null stands for the host's generator. `strength` is in bits. */
  constructor(random: RandomSource | null, strength: number) {
    if (random != null && typeof random.nextBytes !== "function") {
      throw new IllegalArgumentException(
        `Cannot draw random bytes from ${describeType(random)}: pass a SecureRandom`,
      );
    }
    this.#random = random ?? systemRandom;
    this.#strength = checkInteger(strength, "the strength");
  }

  /** The source of randomness. */
  getRandom(): RandomSource {
    return this.#random;
  }

  /** The size of the keys in bits. */
  getStrength(): number {
    return this.#strength;
  }
}
