import { checkBigInt } from "@merlon/asymmetric";

/** The numbers of a DSA group, which its specifications share. */
export abstract class DSAParams {
  readonly #p: bigint;
  readonly #q: bigint;
  readonly #g: bigint;

  /** Takes the prime, the order of the subgroup, and its generator. */
  constructor(p: bigint, q: bigint, g: bigint) {
    this.#p = checkBigInt(p, "the prime");
    this.#q = checkBigInt(q, "the order");
    this.#g = checkBigInt(g, "the generator");
  }

  /** The prime. */
  getP(): bigint {
    return this.#p;
  }

  /** The order of the subgroup. */
  getQ(): bigint {
    return this.#q;
  }

  /** The generator. */
  getG(): bigint {
    return this.#g;
  }
}

/**
 * The group of a DSA key.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { DSAParameterSpec } from "@merlon/merlon";
 *
 * const group = new DSAParameterSpec(23n, 11n, 4n);
 * assertEquals(group.getG() ** group.getQ() % group.getP(), 1n);
 * ```
 */
export class DSAParameterSpec extends DSAParams {}

/**
 * A DSA public key as numbers.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { DSAPublicKeySpec, KeyFactory, KeyPairGenerator } from "@merlon/merlon";
 *
 * const key = KeyPairGenerator.getInstance("DSA").generateKeyPair().getPublic();
 * const factory = KeyFactory.getInstance("DSA");
 * const spec = factory.getKeySpec(key, DSAPublicKeySpec);
 * assertEquals(factory.generatePublic(spec).getEncoded(), key.getEncoded());
 * ```
 */
export class DSAPublicKeySpec extends DSAParams {
  readonly #y: bigint;

  /** Takes the public value and the group. */
  constructor(y: bigint, p: bigint, q: bigint, g: bigint) {
    super(p, q, g);
    this.#y = checkBigInt(y, "the public value");
  }

  /** g to the power x. */
  getY(): bigint {
    return this.#y;
  }
}

/**
 * A DSA private key as numbers.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { DSAPrivateKeySpec, KeyFactory, KeyPairGenerator } from "@merlon/merlon";
 *
 * const key = KeyPairGenerator.getInstance("DSA").generateKeyPair().getPrivate();
 * const factory = KeyFactory.getInstance("DSA");
 * const spec = factory.getKeySpec(key, DSAPrivateKeySpec);
 * assertEquals(factory.generatePrivate(spec).getEncoded(), key.getEncoded());
 * ```
 */
export class DSAPrivateKeySpec extends DSAParams {
  readonly #x: bigint;

  /** Takes the private value and the group. */
  constructor(x: bigint, p: bigint, q: bigint, g: bigint) {
    super(p, q, g);
    this.#x = checkBigInt(x, "the private value");
  }

  /** The private value. */
  getX(): bigint {
    return this.#x;
  }
}
