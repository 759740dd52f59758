import type { Field } from "./field.ts";

/** Coefficients in GF(2^m), from the constant up. The last is not 0, so the polynomial 0 is `[]`. */
export type Polynomial = readonly number[];

/** The polynomial x. */
export const X: Polynomial = [0, 1];

/** `length` coefficients that are all 0. */
export function zeros(length: number): number[] {
  return new Array(Math.max(0, length)).fill(0);
}

/** Drops the leading zeros, in place. */
export function trim(coefficients: number[]): Polynomial {
  while (coefficients.at(-1) === 0) coefficients.pop();
  return coefficients;
}

/** Adds factor · x^shift · source to `target`. */
function addMultiple(
  { log, exp }: Field,
  target: number[],
  source: Polynomial,
  factor: number,
  shift: number,
): void {
  const scale = log[factor];
  for (let i = 0; i < source.length; i++) target[shift + i] ^= exp[scale + log[source[i]]];
}

/** a + b. */
export function add(a: Polynomial, b: Polynomial): Polynomial {
  const [long, short] = a.length < b.length ? [b, a] : [a, b];
  const sum = long.slice();
  for (let i = 0; i < short.length; i++) sum[i] ^= short[i];
  return trim(sum);
}

/** a · b. */
export function multiply(field: Field, a: Polynomial, b: Polynomial): Polynomial {
  const product = zeros(a.length + b.length - 1);
  for (let i = 0; i < a.length; i++) addMultiple(field, product, b, a[i], i);
  return trim(product);
}

/** a². In characteristic 2 the mixed terms cancel. */
export function square(field: Field, a: Polynomial): Polynomial {
  const result = zeros(2 * a.length - 1);
  for (let i = 0; i < a.length; i++) result[2 * i] = field.multiply(a[i], a[i]);
  return result;
}

/** The `even` and `odd` for which a = even² + x · odd². */
export function splitSquares(field: Field, a: Polynomial): { even: Polynomial; odd: Polynomial } {
  const even: number[] = [];
  const odd: number[] = [];
  a.forEach((coefficient, i) => (i & 1 ? odd : even).push(field.squareRoot(coefficient)));
  return { even: trim(even), odd: trim(odd) };
}

function divide(field: Field, a: Polynomial, b: Polynomial): [Polynomial, Polynomial] {
  const degree = b.length - 1;
  const scale = field.invert(b[degree]);
  const quotient = zeros(a.length - degree);
  const rest = a.slice();
  for (let i = quotient.length - 1; i >= 0; i--) {
    quotient[i] = field.multiply(rest[i + degree], scale);
    addMultiple(field, rest, b, quotient[i], i);
  }
  return [quotient, trim(rest)];
}

/** a mod g. */
export function reduce(field: Field, a: Polynomial, g: Polynomial): Polynomial {
  return divide(field, a, g)[1];
}

/**
 * Writes `a` as a fraction modulo `g`, by Euclid's algorithm, which stops at the first numerator of
 * at most `maxDegree`.
 */
export function toFraction(
  field: Field,
  a: Polynomial,
  g: Polynomial,
  maxDegree: number,
): { numerator: Polynomial; denominator: Polynomial } {
  let previous = { numerator: g, denominator: [] as Polynomial };
  let current = { numerator: a, denominator: [1] as Polynomial };
  while (current.numerator.length > maxDegree + 1) {
    const [quotient, numerator] = divide(field, previous.numerator, current.numerator);
    const denominator = add(previous.denominator, multiply(field, quotient, current.denominator));
    [previous, current] = [current, { numerator, denominator }];
  }
  return current;
}

/** 1 / a modulo `g`, or 0 if the two have a common factor. */
export function invert(field: Field, a: Polynomial, g: Polynomial): Polynomial {
  const { numerator, denominator } = toFraction(field, a, g, 0);
  return multiply(field, numerator.map((constant) => field.invert(constant)), denominator);
}

/** The value of `a` at each of `points`. */
export function evaluate({ log, exp }: Field, a: Polynomial, points: Uint16Array): Uint16Array {
  // Horner's rule, with the points innermost so that no step waits for the one before.
  const values = new Uint16Array(points.length);
  for (let i = a.length - 1; i >= 0; i--) {
    const coefficient = a[i];
    for (let j = 0; j < points.length; j++) {
      values[j] = exp[log[values[j]] + log[points[j]]] ^ coefficient;
    }
  }
  return values;
}

/** Ben-Or's test: a factor of degree d would also divide x^(q^d) − x, where q = 2^m. */
export function isIrreducible(field: Field, g: Polynomial): boolean {
  let power = X;
  for (let degree = 1; 2 * degree < g.length; degree++) {
    for (let i = 0; i < field.m; i++) power = reduce(field, square(field, power), g);
    if (invert(field, add(power, X), g).length === 0) return false;
  }
  return true;
}
