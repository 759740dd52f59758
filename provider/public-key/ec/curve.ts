import { checkBigInt } from "@merlon/asymmetric";
import { type ByteArray, type Bytes, IllegalArgumentException } from "@merlon/core";
import { checkBytes, copyOf, describeType } from "@merlon/core/internal";
import { type ECField, ECFieldF2m, ECFieldFp, elementCount } from "./fields.ts";

/**
 * The curve y² = x³ + ax + b over a prime field, or y² + xy = x³ + ax² + b over a binary one.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ECFieldFp, EllipticCurve } from "@merlon/merlon";
 *
 * assertEquals(new EllipticCurve(new ECFieldFp(23n), 1n, 1n).getField().getFieldSize(), 5);
 * ```
 */
export class EllipticCurve {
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

  /** Whether `other` has the same field and coefficients. */
  equals(other: unknown): boolean {
    return other instanceof EllipticCurve && this.#a === other.#a && this.#b === other.#b &&
      this.#field.equals(other.#field);
  }
}

/**
 * A point in affine coordinates.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ECPoint } from "@merlon/merlon";
 *
 * assertEquals(new ECPoint(3n, 10n).equals(new ECPoint(3n, 10n)), true);
 * ```
 */
export class ECPoint {
  readonly #x: bigint;
  readonly #y: bigint;

  /** Takes the coordinates. */
  constructor(x: bigint, y: bigint) {
    this.#x = checkBigInt(x, "the x coordinate");
    this.#y = checkBigInt(y, "the y coordinate");
  }

  /** The x coordinate. */
  getAffineX(): bigint {
    return this.#x;
  }

  /** The y coordinate. */
  getAffineY(): bigint {
    return this.#y;
  }

  /** Whether `other` has the same coordinates. */
  equals(other: unknown): boolean {
    return other instanceof ECPoint && this.#x === other.#x && this.#y === other.#y;
  }
}
