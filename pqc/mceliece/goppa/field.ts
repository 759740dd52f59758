// A polynomial over GF(2) is a number whose bit i is the coefficient of x^i.

function degreeOf(polynomial: number): number {
  return 31 - Math.clz32(polynomial);
}

function remainder(dividend: number, divisor: number): number {
  for (let shift; (shift = degreeOf(dividend) - degreeOf(divisor)) >= 0;) {
    dividend ^= divisor << shift;
  }
  return dividend;
}

function product(a: number, b: number): number {
  let sum = 0;
  for (; b > 0; b >>= 1, a <<= 1) sum ^= a & -(b & 1);
  return sum;
}

/** Whether `polynomial` has the degree `m` and is irreducible, and so defines GF(2^m). */
export function isFieldPolynomial(polynomial: number, m: number): boolean {
  if (!Number.isInteger(polynomial) || Math.floor(polynomial / 2 ** m) !== 1) return false;
  for (let divisor = 2; 2 * degreeOf(divisor) <= m; divisor++) {
    if (remainder(polynomial, divisor) === 0) return false;
  }
  return true;
}

/** The least polynomial that defines GF(2^m). */
export function leastFieldPolynomial(m: number): number {
  let polynomial = 2 ** m + 1;
  while (!isFieldPolynomial(polynomial, m)) polynomial += 2;
  return polynomial;
}

/** The powers of the least element that generates the field. It need not be x. */
function powersOfGenerator(polynomial: number, order: number): number[] {
  for (let generator = 2;; generator++) {
    const powers = [1];
    for (let x = generator; x !== 1; x = remainder(product(x, generator), polynomial)) {
      powers.push(x);
    }
    if (powers.length === order) return powers;
  }
}

/** GF(2^m) for m from 2 to 15, by tables of logarithms. */
export class Field {
  /** The polynomial that defines it. */
  readonly polynomial: number;
  /** The number of bits in an element. */
  readonly m: number;
  /** The order of the multiplicative group: 2^m − 1. */
  readonly order: number;
  /** Logarithms. That of 0 is so large that any sum with it finds 0 in `exp`. */
  readonly log: Uint16Array;
  /** Powers of the generator, for any sum of two entries of `log`. */
  readonly exp: Uint16Array;

  /** `polynomial` must pass {@linkcode isFieldPolynomial}. */
  constructor(polynomial: number) {
    const m = degreeOf(polynomial);
    const order = (1 << m) - 1;
    const powers = powersOfGenerator(polynomial, order);
    this.polynomial = polynomial;
    this.m = m;
    this.order = order;
    this.log = new Uint16Array(order + 1).fill(2 * order);
    powers.forEach((power, exponent) => this.log[power] = exponent);
    this.exp = new Uint16Array(4 * order + 1);
    this.exp.set(powers);
    this.exp.set(powers, order);
  }

  /** a · b. */
  multiply(a: number, b: number): number {
    return this.exp[this.log[a] + this.log[b]];
  }

  /** 1 / a, for an `a` that is not 0. */
  invert(a: number): number {
    return this.exp[this.order - this.log[a]];
  }

  /** The element whose square is `a`. The order is odd, so adding it makes an odd logarithm even. */
  squareRoot(a: number): number {
    const log = this.log[a];
    return a === 0 ? 0 : this.exp[(log + (log & 1) * this.order) >> 1];
  }
}
