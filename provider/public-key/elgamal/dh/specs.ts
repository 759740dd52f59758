import { checkBigInt } from "@merlon/asymmetric";
import { DHParameterSpec } from "../specs.ts";

/**
 * A Diffie–Hellman public key as numbers.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { DHPublicKeySpec, KeyFactory, KeyPairGenerator } from "@merlon/merlon";
 *
 * const key = KeyPairGenerator.getInstance("DH").generateKeyPair().getPublic();
 * const factory = KeyFactory.getInstance("DH");
 * const spec = factory.getKeySpec(key, DHPublicKeySpec);
 * assertEquals(spec.getG(), 2n);
 * ```
 */
export class DHPublicKeySpec {
  readonly #y: bigint;
  readonly #group: DHParameterSpec;

  /** Takes the public value, the prime and the generator. */
  constructor(y: bigint, p: bigint, g: bigint) {
    this.#y = checkBigInt(y, "the public value");
    this.#group = new DHParameterSpec(p, g);
  }

  /** g to the power x. */
  getY(): bigint {
    return this.#y;
  }

  /** The prime. */
  getP(): bigint {
    return this.#group.getP();
  }

  /** The generator. */
  getG(): bigint {
    return this.#group.getG();
  }
}

/**
 * A Diffie–Hellman private key as numbers.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { DHPrivateKeySpec, KeyFactory, KeyPairGenerator } from "@merlon/merlon";
 *
 * const key = KeyPairGenerator.getInstance("DH").generateKeyPair().getPrivate();
 * const factory = KeyFactory.getInstance("DH");
 * const spec = factory.getKeySpec(key, DHPrivateKeySpec);
 * assertEquals(spec.getG(), 2n);
 * ```
 */
export class DHPrivateKeySpec {
  readonly #x: bigint;
  readonly #group: DHParameterSpec;

  /** Takes the private exponent, the prime and the generator. */
  constructor(x: bigint, p: bigint, g: bigint) {
    this.#x = checkBigInt(x, "the private exponent");
    this.#group = new DHParameterSpec(p, g);
  }

  /** The private exponent. */
  getX(): bigint {
    return this.#x;
  }

  /** The prime. */
  getP(): bigint {
    return this.#group.getP();
  }

  /** The generator. */
  getG(): bigint {
    return this.#group.getG();
  }
}
