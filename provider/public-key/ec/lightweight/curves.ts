import { checkBigInt } from "@merlon/asymmetric";
import { type ByteArray, IllegalArgumentException } from "@merlon/core";
import { checkBytes, INTERNAL } from "@merlon/core/internal";
import { CURVE_OPERATIONS, type CurveOperations, EllipticCurve, plainCurveOf } from "../curve.ts";
import { ECFieldFp, elementCount } from "../fields.ts";
import { curveNamed, matchEquation } from "../named_curves.ts";
import { type CurveMethods, ECPoint } from "../point.ts";
import { decodeGenerator } from "../points.ts";
import type { ECParameterSpec } from "../specs.ts";
import type { ECFieldElement } from "./field_element.ts";
import { invalidPoint, operationsOn } from "./operations.ts";

/** The generator and order that each curve without a name was first given. */
const domains = new WeakMap<object, ECParameterSpec>();

/**
 * Bouncy Castle's `ECCurve.Fp`: the curve y² = x³ + ax + b over a prime field. Its points can be
 * added and multiplied if it is a named curve, or once it is in an `ECDomainParameters`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ECCurve } from "@merlon/merlon";
 *
 * const point = new ECCurve.Fp(23n, 1n, 1n).decodePoint(Uint8Array.of(2, 3));
 * assertEquals(point.getAffineYCoord().toBigInteger(), 10n);
 * ```
 */
export class PrimeCurve implements CurveMethods {
  readonly #operations: CurveOperations;
  readonly #order: bigint | null;
  readonly #cofactor: bigint | null;

  /** Takes the prime, the coefficients, and the order and cofactor if they are known. */
  constructor(q: bigint, a: bigint, b: bigint, order?: bigint | null, cofactor?: bigint | null) {
    const plain = new EllipticCurve(new ECFieldFp(q), a, b);
    const named = matchEquation(plain)?.spec;
    this.#order = order == null ? null : checkBigInt(order, "the order");
    this.#cofactor = cofactor == null ? null : checkBigInt(cofactor, "the cofactor");
    this.#operations = operationsOn(this, plain, () => named ?? domains.get(this));
    for (const curve of [this, plain]) CURVE_OPERATIONS.set(curve, this.#operations);
  }

  /** The prime. */
  getQ(): bigint {
    return elementCount(this.#operations.plain.getField());
  }

  /** The coefficient a. */
  getA(): ECFieldElement {
    return this.#operations.element(this.#operations.plain.getA());
  }

  /** The coefficient b. */
  getB(): ECFieldElement {
    return this.#operations.element(this.#operations.plain.getB());
  }

  /** The order of the generator, or null if the constructor was not given it. */
  getOrder(): bigint | null {
    return this.#order;
  }

  /** The cofactor, or null if the constructor was not given it. */
  getCofactor(): bigint | null {
    return this.#cofactor;
  }

  /** The size of the field in bits. */
  getFieldSize(): number {
    return this.#operations.plain.getFieldSize();
  }

  /** The neutral element. */
  getInfinity(): ECPoint {
    return ECPoint.POINT_INFINITY[INTERNAL](this.#operations);
  }

  /** The point with these coordinates. It is validated when it is used. */
  createPoint(x: bigint, y: bigint): ECPoint {
    const point = new ECPoint(x, y);
    if ([x, y].some((value) => value < 0n || value >= this.getQ())) throw invalidPoint();
    return point[INTERNAL](this.#operations);
  }

  /** The point with these coordinates, which must be on the curve. */
  validatePoint(x: bigint, y: bigint): ECPoint {
    const point = this.createPoint(x, y);
    if (point.isValid()) return point;
    throw invalidPoint();
  }

  /** The point with this SEC 1 encoding, compressed or not, which must be on the curve. */
  decodePoint(encoded: ByteArray): ECPoint {
    const bytes = checkBytes(encoded, "the point");
    if (bytes.length === 1 && bytes[0] === 0) return this.getInfinity();
    const point = decodeGenerator(this.#operations.plain, bytes);
    if (point) return this.validatePoint(point.getAffineX(), point.getAffineY());
    throw new IllegalArgumentException(
      `Cannot read ${bytes.length} bytes as a point of this curve: pass 04 ‖ x ‖ y, or 02 or 03 and x`,
    );
  }

  /** Whether `other` has the same field and coefficients. */
  equals(other: unknown): boolean {
    return this.#operations.plain.equals(plainCurveOf(other));
  }
}

/** A curve of Bouncy Castle's API, or the `EllipticCurve` of one of its `ECParameterSpec`s. */
export type ECCurve = CurveMethods;

/** Bouncy Castle's curves. Merlon computes over prime fields only. */
export const ECCurve: {
  /** A curve over a prime field. */
  readonly Fp: typeof PrimeCurve;
} = { Fp: PrimeCurve };

function numbersOf(domain: ECParameterSpec): ConstructorParameters<typeof PrimeCurve> {
  const curve = domain.getCurve();
  const field = curve.getField();
  if (field instanceof ECFieldFp) {
    return [field.getP(), curve.getA(), curve.getB(), domain.getN(), domain.getH()];
  }
  throw new IllegalArgumentException(
    "Cannot compute over a binary field: use a prime curve, such as secp256r1",
  );
}

/** Bouncy Castle's curve for `domain`. From now on, `domain.getCurve()` has its methods too. */
export function primeCurveOf(domain: ECParameterSpec): PrimeCurve {
  const plain = domain.getCurve();
  const curve = CURVE_OPERATIONS.get(plain)?.curve ?? new PrimeCurve(...numbersOf(domain));
  CURVE_OPERATIONS.set(plain, CURVE_OPERATIONS.get(curve)!);
  if (!domains.has(curve)) domains.set(curve, domain);
  return curve as PrimeCurve;
}

/**
 * The curve sm2p256v1.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { GMNamedCurves, SM2P256V1Curve } from "@merlon/merlon";
 *
 * assert(new SM2P256V1Curve().equals(GMNamedCurves.getByName("sm2p256v1")!.getCurve()));
 * ```
 */
export class SM2P256V1Curve extends PrimeCurve {
  /** Takes nothing. */
  constructor() {
    const { spec } = curveNamed("sm2p256v1", IllegalArgumentException);
    const [q, a, b, order, cofactor] = numbersOf(spec);
    super(q, a, b, order, cofactor);
  }

  /** The order of the generator. */
  override getOrder(): bigint {
    return super.getOrder()!;
  }

  /** 1. */
  override getCofactor(): bigint {
    return super.getCofactor()!;
  }
}
