import { checkBigInt } from "@merlon/asymmetric";
import {
  type ByteArray,
  type Bytes,
  IllegalArgumentException,
  IllegalStateException,
} from "@merlon/core";
import { checkBytes, copyOf, describeType } from "@merlon/core/internal";
import { type ECField, ECFieldF2m, ECFieldFp, elementCount } from "./fields.ts";
import type { CurveMethods, ECPoint, PointOperations } from "./point.ts";

/** The arithmetic of one of Bouncy Castle's curves. */
export interface CurveOperations extends PointOperations {
  /** The same curve in the JDK's class. */
  readonly plain: EllipticCurve;
}

/** The arithmetic of each of Bouncy Castle's curves, and of the `EllipticCurve`s that stand for one. */
export const CURVE_OPERATIONS: WeakMap<object, CurveOperations> = /* @__PURE__ */ new WeakMap();

/** The JDK's class for one of Bouncy Castle's curves. Any other value is returned as it is. */
export function plainCurveOf(curve: unknown): unknown {
  if (curve instanceof EllipticCurve) return curve;
  return CURVE_OPERATIONS.get(curve as object)?.plain ?? curve;
}

/**
 * The curve y² = x³ + ax + b over a prime field, or y² + xy = x³ + ax² + b over a binary one.
 * Where Bouncy Castle's `ECParameterSpec` has an `ECCurve`, this class has that one's methods too.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ECFieldFp, EllipticCurve } from "@merlon/merlon";
 *
 * assertEquals(new EllipticCurve(new ECFieldFp(23n), 1n, 1n).getField().getFieldSize(), 5);
 * ```
 */
export class EllipticCurve implements CurveMethods {
  readonly #field: ECField;
  readonly #a: bigint;
  readonly #b: bigint;
  readonly #seed: Uint8Array | null;

  /** `seed` is what the coefficients were derived from, if they were. */
  constructor(field: ECField, a: bigint, b: bigint, seed?: ByteArray | null) {
    if (!(field instanceof ECFieldFp || field instanceof ECFieldF2m)) {
      throw new IllegalArgumentException(
        `Cannot use ${describeType(field)} as a field: pass an ECFieldFp or an ECFieldF2m`,
      );
    }
    this.#field = field;
    this.#a = checkBigInt(a, "the coefficient a");
    this.#b = checkBigInt(b, "the coefficient b");
    this.#seed = seed == null ? null : copyOf(checkBytes(seed, "the seed"));
    if ([a, b].some((value) => value < 0n || value >= elementCount(field))) {
      throw new IllegalArgumentException("Cannot use that curve: a and b must be in its field");
    }
  }

  /** The field. */
  getField(): ECField {
    return this.#field;
  }

  /** The coefficient a. */
  getA(): bigint {
    return this.#a;
  }

  /** The coefficient b. */
  getB(): bigint {
    return this.#b;
  }

  /** A copy of the seed, or null. */
  getSeed(): Bytes | null {
    return this.#seed && copyOf(this.#seed);
  }

  /** The size of the field in bits. */
  getFieldSize(): number {
    return this.#field.getFieldSize();
  }

  /** The point with this SEC 1 encoding, compressed or not, which must be on the curve. */
  decodePoint(encoded: ByteArray): ECPoint {
    return this.#computing().decodePoint(encoded);
  }

  /** The point with these coordinates. It is validated when it is used. */
  createPoint(x: bigint, y: bigint): ECPoint {
    return this.#computing().createPoint(x, y);
  }

  /** The neutral element. */
  getInfinity(): ECPoint {
    return this.#computing().getInfinity();
  }

  #computing(): CurveMethods {
    const operations = CURVE_OPERATIONS.get(this);
    if (operations) return operations.curve;
    throw new IllegalStateException(
      "Cannot compute on this curve: take a prime one from ECNamedCurveTable, key.getParameters() or ECCurve.Fp",
    );
  }

  /** Whether `other` has the same field and coefficients. */
  equals(given: unknown): boolean {
    const other = plainCurveOf(given);
    return other instanceof EllipticCurve && this.#a === other.#a && this.#b === other.#b &&
      this.#field.equals(other.#field);
  }
}
