import { checkBigInt } from "@merlon/asymmetric";
import { IllegalArgumentException } from "@merlon/core";
import { describeType } from "@merlon/core/internal";

/** The group of an ElGamal key: a prime and a generator. */
export class ElGamalParameterSpec {
  readonly #p: bigint;
  readonly #g: bigint;

  /** Takes p and g. */
  constructor(p: bigint, g: bigint) {
    this.#p = checkBigInt(p, "the prime");
    this.#g = checkBigInt(g, "the generator");
  }

  /** The prime. */
  getP(): bigint {
    return this.#p;
  }

  /** The generator. */
  getG(): bigint {
    return this.#g;
  }
}

/** The JCE's name for the same group. Private exponents always have the full length. */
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

/** An ElGamal public key as numbers. */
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

/** An ElGamal private key as numbers. */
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
