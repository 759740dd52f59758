import { bitAt } from "./bits.ts";
import type { Field } from "./field.ts";
import * as poly from "./polynomial.ts";
import type { Polynomial } from "./polynomial.ts";

/**
 * The binary Goppa code Γ(L, g): the words c for which Σ cᵢ / (x − Lᵢ) is 0 modulo g. It corrects t
 * errors, where t is the degree of g.
 */
export class GoppaCode {
  /** The field of L and of g's coefficients. */
  readonly field: Field;
  /** g, which is irreducible and of degree 2 or more. */
  readonly polynomial: Polynomial;
  /** L: the element of the field that belongs to each position. */
  readonly support: Uint16Array;
  /** 1 / g(Lᵢ) for each position. */
  readonly weights: Uint16Array;
  /** √x modulo g. */
  readonly #rootOfX: Polynomial;

  /** Takes `polynomial` and `support` over. `twin`, an equal code, saves computing the rest. */
  constructor(field: Field, polynomial: Polynomial, support: Uint16Array, twin?: GoppaCode) {
    this.field = field;
    this.polynomial = polynomial;
    this.support = support;
    this.weights = twin?.weights.slice() ??
      poly.evaluate(field, polynomial, support).map((value) => field.invert(value));
    this.#rootOfX = twin ? twin.#rootOfX.slice() : this.#findRootOfX();
  }

  /**
   * Patterson's decoder. It gives the
   * positions of up to t errors, in rising order. If it gives exactly t, flipping them makes a
   * codeword. A word that is further from every codeword gives fewer, which mean nothing.
   */
  locateErrors(word: Uint8Array): number[] {
    const { field, polynomial: g } = this;
    const syndrome = this.#syndrome(word);
    if (syndrome.length === 0) return [];
    // The locator σ = a² + x·b² has σ′ = b², so σ · syndrome = σ′ means a / b = √(1 / syndrome + x).
    const ratio = this.#squareRoot(poly.add(poly.invert(field, syndrome, g), poly.X));
    const { numerator: a, denominator: b } = poly.toFraction(field, ratio, g, (g.length - 1) >> 1);
    const locator = poly.add(poly.square(field, a), [0, ...poly.square(field, b)]);
    const values = poly.evaluate(field, locator, this.support);
    const positions: number[] = [];
    for (let i = 0; i < values.length; i++) if (values[i] === 0) positions.push(i);
    values.fill(0);
    return positions;
  }

  /** An independent code that is equal to this one. */
  clone(): GoppaCode {
    return new GoppaCode(this.field, this.polynomial.slice(), this.support.slice(), this);
  }

  /** Overwrites all that is secret. */
  wipe(): void {
    for (const part of [this.polynomial, this.support, this.weights, this.#rootOfX]) {
      (part as number[]).fill(0);
    }
  }

  /** Σ cᵢ / (x − Lᵢ) modulo g. */
  #syndrome(word: Uint8Array): Polynomial {
    // 1 / (x − L) = (g(x) − g(L)) / (x − L) / g(L). Its coefficient of xʲ is Σₑ gⱼ₊ₑ₊₁ · Lᵉ / g(L),
    // so the sums of Lᵉ / g(L) over the word are all that is needed, and no matrix.
    const { field, polynomial: g, support, weights } = this;
    const { log, exp } = field;
    const t = g.length - 1;
    const sums = poly.zeros(t);
    for (let i = 0; i < support.length; i++) {
      if (bitAt(word, i) === 0) continue;
      const step = log[support[i]];
      for (let e = 0, term = weights[i]; e < t; e++, term = exp[log[term] + step]) sums[e] ^= term;
    }
    return poly.multiply(field, sums.reverse(), g).slice(t);
  }

  #squareRoot(a: Polynomial): Polynomial {
    const { field } = this;
    const { even, odd } = poly.splitSquares(field, a);
    const root = poly.add(even, poly.multiply(field, odd, this.#rootOfX));
    return poly.reduce(field, root, this.polynomial);
  }

  /** Modulo g = even² + x · odd², x is (even / odd)². */
  #findRootOfX(): Polynomial {
    const { field, polynomial: g } = this;
    const { even, odd } = poly.splitSquares(field, g);
    return poly.reduce(field, poly.multiply(field, even, poly.invert(field, odd, g)), g);
  }
}
