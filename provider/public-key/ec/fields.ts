import { bitLength } from "@merlon/encodings/der";
import { checkBigInt } from "@merlon/asymmetric";
import { IllegalArgumentException } from "@merlon/core";
import { checkInteger } from "@merlon/core/internal";

/** The size of the largest field in bits. */
export const MAX_FIELD_BITS = 1024;

/** The field that a curve is over. */
export type ECField = ECFieldFp | ECFieldF2m;

/**
 * The field of the integers modulo a prime.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ECFieldFp } from "@merlon/merlon";
 *
 * assertEquals(new ECFieldFp(2n ** 521n - 1n).getFieldSize(), 521);
 * ```
 */
export class ECFieldFp {
  readonly #p: bigint;

  /** Takes the prime, of up to 1,024 bits. */
  constructor(p: bigint) {
    this.#p = checkBigInt(p, "the prime");
    if (p < 5n || p % 2n === 0n || bitLength(p) > MAX_FIELD_BITS) {
      throw new IllegalArgumentException(
        `Cannot use that prime field: p must be odd, above 3, and of at most ${MAX_FIELD_BITS} bits`,
      );
    }
  }

  /** The prime. */
  getP(): bigint {
    return this.#p;
  }

  /** The size of the prime in bits. */
  getFieldSize(): number {
    return bitLength(this.#p);
  }

  /** Whether `other` is the same field. */
  equals(other: unknown): boolean {
    return other instanceof ECFieldFp && this.#p === other.#p;
  }
}

/** The exponents between the first and the last term, or none if those two are not as they must be. */
function middleTermsOf(polynomial: bigint, m: number): number[] {
  if (polynomial >> BigInt(m) !== 1n || polynomial % 2n === 0n) return [];
  return Array.from({ length: m - 1 }, (_, i) => i + 1).filter((k) => polynomial >> BigInt(k) & 1n);
}

/**
 * A field of 2ᵐ elements.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ECFieldF2m } from "@merlon/merlon";
 *
 * assertEquals(new ECFieldF2m(7, [1]).getReductionPolynomial(), 0b10000011n);
 * ```
 */
export class ECFieldF2m {
  readonly #m: number;
  readonly #terms: readonly number[] | null;

  /**
   * `reduction` is a trinomial or pentanomial: as a number, or as the exponents of its one or three
   * middle terms. Without it, the field has a normal basis.
   */
  constructor(m: number, reduction?: bigint | readonly number[]) {
    this.#m = checkInteger(m, "the degree of the field", 1, MAX_FIELD_BITS);
    const terms = typeof reduction === "bigint" ? middleTermsOf(reduction, m) : reduction;
    this.#terms = terms === undefined ? null : [...new Set(Array.from(terms))]
      .map((k) => checkInteger(k, "the exponent of a middle term", 1, m - 1))
      .sort((j, k) => k - j);
    if (terms && (![1, 3].includes(terms.length) || this.#terms!.length !== terms.length)) {
      throw new IllegalArgumentException(
        `Cannot use that reduction polynomial: pass a trinomial or a pentanomial of degree ${m}`,
      );
    }
  }

  /** The degree m. */
  getM(): number {
    return this.#m;
  }

  /** The degree m, which is the size of an element in bits. */
  getFieldSize(): number {
    return this.#m;
  }

  /** The exponents of the middle terms, highest first; null for a normal basis. */
  getMidTermsOfReductionPolynomial(): number[] | null {
    return this.#terms && [...this.#terms];
  }

  /** The polynomial, with one bit for each term; null for a normal basis. */
  getReductionPolynomial(): bigint | null {
    return this.#terms && [this.#m, ...this.#terms].reduce((sum, k) => sum | 1n << BigInt(k), 1n);
  }

  /** Whether `other` is the same field with the same basis. */
  equals(other: unknown): boolean {
    return other instanceof ECFieldF2m && this.#m === other.#m &&
      this.getReductionPolynomial() === other.getReductionPolynomial();
  }
}

/** The number of elements of `field`. */
export function elementCount(field: ECField): bigint {
  return field instanceof ECFieldFp ? field.getP() : 1n << BigInt(field.getM());
}

/** The length of an element of `field` in bytes. */
export function elementSize(field: ECField): number {
  return (field.getFieldSize() + 7) >> 3;
}
