import { checkBigInt, checkInstance, NamedParameterSpec } from "@merlon/asymmetric";
import { type ByteArray, type Bytes, IllegalArgumentException } from "@merlon/core";
import { checkInteger, checkString } from "@merlon/core/internal";
import { CURVE_OPERATIONS, EllipticCurve, plainCurveOf } from "./curve.ts";
import { type CurveMethods, ECPoint } from "./point.ts";
import { elementCount } from "./fields.ts";

function checkPoint(point: ECPoint): ECPoint {
  if (!checkInstance(point, ECPoint, "an ECPoint").isInfinity()) return point;
  throw new IllegalArgumentException("Cannot use the point at infinity here: pass another");
}

/** `point` as one that knows its curve. */
export function pointOn(domain: ECParameterSpec, point: ECPoint): ECPoint {
  return domain.getCurve().createPoint(point.getAffineX(), point.getAffineY());
}

/** `curve` with another seed, and the same arithmetic. */
function withSeed(curve: EllipticCurve, seed: ByteArray): EllipticCurve {
  const seeded = new EllipticCurve(curve.getField(), curve.getA(), curve.getB(), seed);
  const operations = CURVE_OPERATIONS.get(curve);
  if (operations) CURVE_OPERATIONS.set(seeded, operations);
  return seeded;
}

/**
 * Domain parameters: a curve, a generator, its order and the cofactor. It is both the JDK's class
 * and Bouncy Castle's.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { AlgorithmParameters, ECGenParameterSpec, ECParameterSpec } from "@merlon/merlon";
 *
 * const parameters = AlgorithmParameters.getInstance("EC");
 * parameters.init(new ECGenParameterSpec("secp256k1"));
 * assertEquals(parameters.getParameterSpec(ECParameterSpec).getCurve().getB(), 7n);
 * assertEquals(parameters.getEncoded().toHex(), "06052b8104000a");
 * ```
 */
export class ECParameterSpec {
  readonly #curve: EllipticCurve;
  readonly #generator: ECPoint;
  readonly #order: bigint;
  readonly #cofactor: number;

  /** It checks ranges only. The curve itself is checked when a key on it is made. */
  constructor(
    curve: CurveMethods,
    generator: ECPoint,
    order: bigint,
    cofactor: number | bigint = 1,
    seed?: ByteArray | null,
  ) {
    const plain = checkInstance(
      plainCurveOf(curve),
      EllipticCurve,
      "an EllipticCurve or an ECCurve",
    );
    const h = typeof cofactor === "bigint" ? Number(cofactor) : cofactor;
    this.#curve = seed == null ? plain : withSeed(plain, seed);
    this.#generator = checkPoint(generator);
    this.#order = checkBigInt(order, "the order");
    this.#cofactor = checkInteger(h, "the cofactor", 1, 2 ** 31 - 1);
    const count = elementCount(plain.getField());
    const coordinates = [generator.getAffineX(), generator.getAffineY()];
    if (order < 2n || order > 2n * count || coordinates.some((c) => c < 0n || c >= count)) {
      throw new IllegalArgumentException(
        "Cannot use those domain parameters: the generator or its order is out of range",
      );
    }
  }

  /** The curve. */
  getCurve(): EllipticCurve {
    return this.#curve;
  }

  /** The generator. */
  getGenerator(): ECPoint {
    return this.#generator;
  }

  /** The order of the generator. */
  getOrder(): bigint {
    return this.#order;
  }

  /** The number of points on the curve, divided by the order. */
  getCofactor(): number {
    return this.#cofactor;
  }

  /** The generator, as a point to compute with. */
  getG(): ECPoint {
    return pointOn(this, this.#generator);
  }

  /** Bouncy Castle's name for {@linkcode getOrder}. */
  getN(): bigint {
    return this.#order;
  }

  /** The cofactor, as Bouncy Castle gives it. */
  getH(): bigint {
    return BigInt(this.#cofactor);
  }

  /** A copy of the curve's seed, or null. */
  getSeed(): Bytes | null {
    return this.#curve.getSeed();
  }
}

/**
 * Domain parameters that are encoded by name. `ECNamedCurveTable` has them. It is also exported as
 * `ECNamedCurveParameterSpec`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ECNamedCurveTable } from "@merlon/merlon";
 *
 * assertEquals(ECNamedCurveTable.getParameterSpec("P-256")?.getName(), "secp256r1");
 * ```
 */
export class ECNamedCurveSpec extends ECParameterSpec {
  readonly #name: string;

  /** Parameters that the table lacks are encoded in full, whatever their name. */
  constructor(
    name: string,
    curve: CurveMethods,
    generator: ECPoint,
    order: bigint,
    cofactor: number | bigint = 1,
    seed?: ByteArray | null,
  ) {
    super(curve, generator, order, cofactor, seed);
    this.#name = checkString(name, "the curve's name");
  }

  /** The curve's name. */
  getName(): string {
    return this.#name;
  }
}

/**
 * Stands for the domain parameters of the certificate authority, which an encoding leaves out.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { AlgorithmParameters, ECImplicitlyCASpec } from "@merlon/merlon";
 *
 * const parameters = AlgorithmParameters.getInstance("EC");
 * parameters.init(new ECImplicitlyCASpec());
 * assertEquals(parameters.getEncoded().toHex(), "0500");
 * ```
 */
export class ECImplicitlyCASpec {}

/**
 * A curve by name, such as "secp256r1" or "P-256", or by object identifier.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ECGenParameterSpec, KeyPairGenerator } from "@merlon/merlon";
 *
 * const generator = KeyPairGenerator.getInstance("EC");
 * generator.initialize(new ECGenParameterSpec("secp256k1"));
 * assertEquals(String(generator.generateKeyPair().getPublic()), "EC public key, secp256k1");
 * ```
 */
export class ECGenParameterSpec extends NamedParameterSpec {}

/**
 * An EC public key as numbers.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ECPublicKeySpec, KeyFactory, KeyPairGenerator } from "@merlon/merlon";
 *
 * const key = KeyPairGenerator.getInstance("EC").generateKeyPair().getPublic();
 * const factory = KeyFactory.getInstance("EC");
 * const spec = factory.getKeySpec(key, ECPublicKeySpec);
 * assertEquals(factory.generatePublic(spec).getEncoded(), key.getEncoded());
 * ```
 */
export class ECPublicKeySpec {
  readonly #point: ECPoint;
  readonly #domain: ECParameterSpec;

  /** Takes the public point and the domain parameters. */
  constructor(point: ECPoint, domain: ECParameterSpec) {
    this.#point = checkPoint(point);
    this.#domain = checkInstance(domain, ECParameterSpec, "an ECParameterSpec");
  }

  /** The public point. */
  getW(): ECPoint {
    return this.#point;
  }

  /** The public point as it was given, which is Bouncy Castle's name for it. */
  getQ(): ECPoint {
    return this.#point;
  }

  /** The domain parameters. */
  getParams(): ECParameterSpec {
    return this.#domain;
  }
}

/**
 * An EC private key as numbers.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ECPrivateKeySpec, KeyFactory, KeyPairGenerator } from "@merlon/merlon";
 *
 * const key = KeyPairGenerator.getInstance("EC").generateKeyPair().getPrivate();
 * const factory = KeyFactory.getInstance("EC");
 * const spec = factory.getKeySpec(key, ECPrivateKeySpec);
 * assertEquals(spec.getParams().getCofactor(), 1);
 * ```
 */
export class ECPrivateKeySpec {
  readonly #scalar: bigint;
  readonly #domain: ECParameterSpec;

  /** Takes the private value and the domain parameters. */
  constructor(scalar: bigint, domain: ECParameterSpec) {
    this.#scalar = checkBigInt(scalar, "the private value");
    this.#domain = checkInstance(domain, ECParameterSpec, "an ECParameterSpec");
  }

  /** The private value. */
  getS(): bigint {
    return this.#scalar;
  }

  /** Bouncy Castle's name for {@linkcode getS}. */
  getD(): bigint {
    return this.#scalar;
  }

  /** The domain parameters. */
  getParams(): ECParameterSpec {
    return this.#domain;
  }
}
