import { checkBigInt } from "@merlon/asymmetric";
import { IllegalArgumentException } from "@merlon/core";
import { checkInteger, describeType } from "@merlon/core/internal";

/**
 * The group of an ElGamal or Diffie–Hellman key: a prime and a generator.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { AlgorithmParameters, DHParameterSpec } from "@merlon/merlon";
 *
 * const parameters = AlgorithmParameters.getInstance("ElGamal");
 * parameters.init(new DHParameterSpec(2n ** 521n - 1n, 3n));
 * assertEquals(parameters.getEncoded().length, 73);
 * ```
 */
export class ElGamalParameterSpec {
  readonly #p: bigint;
  readonly #g: bigint;
  readonly #l: number;

  /** `l` is the size in bits of new Diffie–Hellman exponents, or 0 for the default. */
  constructor(p: bigint, g: bigint, l = 0) {
    this.#p = checkBigInt(p, "the prime");
    this.#g = checkBigInt(g, "the generator");
    this.#l = checkInteger(l, "the size of the private exponent");
  }

  /** The prime. */
  getP(): bigint {
    return this.#p;
  }

  /** The generator. */
  getG(): bigint {
    return this.#g;
  }

  /** The size in bits of a private exponent, or 0 if it is not stated. */
  getL(): number {
    return this.#l;
  }
}

/** The JCE's name for the same group. */
export { ElGamalParameterSpec as DHParameterSpec };

/** What the specifications of ElGamal keys share. */
export abstract class ElGamalKeySpec {
  readonly #group: ElGamalParameterSpec;

  /** Takes the group. */
  constructor(group: ElGamalParameterSpec) {
    if (!(group instanceof ElGamalParameterSpec)) {
      throw new IllegalArgumentException(
        `Cannot use ${describeType(group)} as a group: pass an ElGamalParameterSpec`,
      );
    }
    this.#group = group;
  }

  /** The group. */
  getParams(): ElGamalParameterSpec {
    return this.#group;
  }
}

/**
 * An ElGamal public key as numbers.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ElGamalPublicKeySpec, KeyFactory, KeyPairGenerator } from "@merlon/merlon";
 *
 * const key = KeyPairGenerator.getInstance("ElGamal").generateKeyPair().getPublic();
 * const factory = KeyFactory.getInstance("ElGamal");
 * const spec = factory.getKeySpec(key, ElGamalPublicKeySpec);
 * assertEquals(factory.generatePublic(spec).getEncoded(), key.getEncoded());
 * ```
 */
export class ElGamalPublicKeySpec extends ElGamalKeySpec {
  readonly #y: bigint;

  /** Takes y and the group. */
  constructor(y: bigint, group: ElGamalParameterSpec) {
    super(group);
    this.#y = checkBigInt(y, "the public value");
  }

  /** g to the power x. */
  getY(): bigint {
    return this.#y;
  }
}

/**
 * An ElGamal private key as numbers.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ElGamalPrivateKeySpec, KeyFactory, KeyPairGenerator } from "@merlon/merlon";
 *
 * const key = KeyPairGenerator.getInstance("ElGamal").generateKeyPair().getPrivate();
 * const factory = KeyFactory.getInstance("ElGamal");
 * const spec = factory.getKeySpec(key, ElGamalPrivateKeySpec);
 * assertEquals(factory.generatePrivate(spec).getEncoded(), key.getEncoded());
 * ```
 */
export class ElGamalPrivateKeySpec extends ElGamalKeySpec {
  readonly #x: bigint;

  /** Takes x and the group. */
  constructor(x: bigint, group: ElGamalParameterSpec) {
    super(group);
    this.#x = checkBigInt(x, "the private exponent");
  }

  /** The private exponent. */
  getX(): bigint {
    return this.#x;
  }
}
