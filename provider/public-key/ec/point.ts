import { checkBigInt } from "@merlon/asymmetric";
import { type ByteArray, type Bytes, IllegalStateException } from "@merlon/core";
import { checkAbsent, INTERNAL, lazy } from "@merlon/core/internal";
import type { ECFieldElement } from "./lightweight/field_element.ts";

/** What the curves of Bouncy Castle's API can do. */
export interface CurveMethods {
  /** The size of the field in bits. */
  getFieldSize(): number;
  /** The point with this SEC 1 encoding, compressed or not, which must be on the curve. */
  decodePoint(encoded: ByteArray): ECPoint;
  /** The point with these coordinates. It is validated when it is used. */
  createPoint(x: bigint, y: bigint): ECPoint;
  /** The neutral element. */
  getInfinity(): ECPoint;
  /** Whether `other` has the same field and coefficients. */
  equals(other: unknown): boolean;
}

/** What a point asks of its curve. */
export interface PointOperations {
  /** The curve. */
  readonly curve: CurveMethods;
  /** A coordinate as an element of the field. */
  element(value: bigint): ECFieldElement;
  /** A point in SEC 1 form. */
  encode(point: ECPoint, compressed: boolean): Bytes;
  /** Whether a point is in the group. */
  isValid(point: ECPoint): boolean;
  /** The sum of two points. */
  add(a: ECPoint, b: ECPoint): ECPoint;
  /** The inverse of a point. */
  negate(point: ECPoint): ECPoint;
  /** A multiple of a point. */
  multiply(point: ECPoint, scalar: bigint): ECPoint;
}

const infinity = /* @__PURE__ */ lazy(() => new ECPoint(0n, 0n)[INTERNAL](undefined, true));

/**
 * A point in affine coordinates: both the JDK's class and Bouncy Castle's. The methods of the second
 * need a point that knows its curve, as from `getG`, `getQ`, `decodePoint` or `createPoint`.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { ECPoint, SECNamedCurves } from "@merlon/merlon";
 *
 * const g = SECNamedCurves.getByName("secp256k1")!.getG();
 * const twice = g.multiply(2n);
 * assert(g.add(g).equals(new ECPoint(twice.getAffineX(), twice.getAffineY())));
 * ```
 */
export class ECPoint {
  readonly #x: bigint;
  readonly #y: bigint;
  #operations: PointOperations | undefined;
  #isInfinity = false;

  /** Takes the coordinates. */
  constructor(x: bigint, y: bigint) {
    this.#x = checkBigInt(x, "the x coordinate");
    this.#y = checkBigInt(y, "the y coordinate");
  }

  /** The neutral element of every curve. */
  static get POINT_INFINITY(): ECPoint {
    return infinity();
  }

  /** The constructor of Bouncy Castle's older releases, which is `curve.createPoint` today. */
  static get Fp(): new (curve: CurveMethods, x: ECFieldElement, y: ECFieldElement) => ECPoint {
    return function (
      curve: CurveMethods,
      x: ECFieldElement,
      y: ECFieldElement,
      compress?: boolean,
    ) {
      checkAbsent(compress || undefined, "the compression", "ECPoint.Fp");
      return curve.createPoint(x.toBigInteger(), y.toBigInteger());
    } as never;
  }

  /** @internal A copy that knows its curve. */
  [INTERNAL](
    operations: PointOperations | undefined,
    isInfinity: boolean = this.#isInfinity,
  ): ECPoint {
    const copy = new ECPoint(this.#x, this.#y);
    copy.#operations = operations;
    copy.#isInfinity = isInfinity;
    return copy;
  }

  /** The x coordinate. */
  getAffineX(): bigint {
    return this.#coordinate(this.#x);
  }

  /** The y coordinate. */
  getAffineY(): bigint {
    return this.#coordinate(this.#y);
  }

  /** The x coordinate, as an element of the field. */
  getAffineXCoord(): ECFieldElement {
    return this.#onCurve.element(this.getAffineX());
  }

  /** The y coordinate, as an element of the field. */
  getAffineYCoord(): ECFieldElement {
    return this.#onCurve.element(this.getAffineY());
  }

  /** The same as {@linkcode getAffineXCoord}. */
  getXCoord(): ECFieldElement {
    return this.getAffineXCoord();
  }

  /** The same as {@linkcode getAffineYCoord}. */
  getYCoord(): ECFieldElement {
    return this.getAffineYCoord();
  }

  /** The older name of {@linkcode getAffineXCoord}. */
  getX(): ECFieldElement {
    return this.getAffineXCoord();
  }

  /** The older name of {@linkcode getAffineYCoord}. */
  getY(): ECFieldElement {
    return this.getAffineYCoord();
  }

  /** The curve. */
  getCurve(): CurveMethods {
    return this.#onCurve.curve;
  }

  /** The point in SEC 1 form: 04 ‖ x ‖ y, or 02 or 03 and x. The neutral element is one zero. */
  getEncoded(compressed = false): Bytes {
    return this.#isInfinity ? new Uint8Array(1) : this.#onCurve.encode(this, compressed);
  }

  /** Whether it is the neutral element, which has no coordinates. */
  isInfinity(): boolean {
    return this.#isInfinity;
  }

  /** Whether it is in its curve's group. */
  isValid(): boolean {
    return this.#isInfinity || this.#onCurve.isValid(this);
  }

  /** The point itself, which is always affine. */
  normalize(): ECPoint {
    return this;
  }

  /** The sum. */
  add(other: ECPoint): ECPoint {
    return this.#onCurve.add(this, other);
  }

  /** The difference. */
  subtract(other: ECPoint): ECPoint {
    return this.add(this.#onCurve.negate(other));
  }

  /** The inverse. */
  negate(): ECPoint {
    return this.#onCurve.negate(this);
  }

  /** The sum with itself. */
  twice(): ECPoint {
    return this.add(this);
  }

  /** A multiple. The scalar is treated as a secret. */
  multiply(scalar: bigint): ECPoint {
    return this.#onCurve.multiply(this, checkBigInt(scalar, "the scalar"));
  }

  /** Whether `other` has the same coordinates. */
  equals(other: unknown): boolean {
    return other instanceof ECPoint && this.#x === other.#x && this.#y === other.#y &&
      this.#isInfinity === other.#isInfinity;
  }

  get #onCurve(): PointOperations {
    if (this.#operations) return this.#operations;
    throw new IllegalStateException(
      "Cannot do that with a point that has no curve: use curve.createPoint(x, y) or key.getQ()",
    );
  }

  #coordinate(value: bigint): bigint {
    if (!this.#isInfinity) return value;
    throw new IllegalStateException("The point at infinity has no coordinates: check isInfinity");
  }
}
