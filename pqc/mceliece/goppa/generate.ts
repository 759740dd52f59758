import { ProviderException, type RandomSource } from "@merlon/core";
import { BitMatrix } from "./bit_matrix.ts";
import { GoppaCode } from "./code.ts";
import type { Field } from "./field.ts";
import { isIrreducible } from "./polynomial.ts";
import { randomNumbers, randomPermutation } from "./sampling.ts";

/** One polynomial in t is irreducible, so a sound source never needs this many tries per degree. */
const TRIES_PER_DEGREE = 100;

/** A code whose last k positions carry the message, and whose first m·t check it. */
export interface SystematicCode {
  /** The code, with its decoder. */
  readonly code: GoppaCode;
  /** The k × m·t matrix R for which (R | I) generates the code. */
  readonly redundancy: BitMatrix;
}

/** The parity checks: column i holds the bits of Lᵢᵉ / g(Lᵢ) for each e below t. */
function checkMatrix({ field, polynomial, support, weights }: GoppaCode): BitMatrix {
  const { m } = field;
  const checks = new BitMatrix(m * (polynomial.length - 1), support.length);
  support.forEach((element, column) => {
    let entry = weights[column];
    for (let row = 0; row < checks.rows; row += m, entry = field.multiply(entry, element)) {
      for (let bit = 0; bit < m; bit++) checks.add(row + bit, column, entry >> bit & 1);
    }
  });
  return checks;
}

/**
 * Brings `checks` to the form (I | Rᵀ) by Gauss-Jordan elimination. Where a pivot is missing it
 * exchanges two columns, and their elements of `support`. False if the rows are dependent.
 */
function eliminate(checks: BitMatrix, support: Uint16Array): boolean {
  for (let pivot = 0; pivot < checks.rows; pivot++) {
    let column = pivot;
    while (column < checks.columns && checks.get(pivot, column) === 0) column++;
    if (column === checks.columns) return false;
    if (column !== pivot) {
      checks.swapColumns(pivot, column);
      [support[pivot], support[column]] = [support[column], support[pivot]];
    }
    for (let row = 0; row < checks.rows; row++) {
      if (row !== pivot && checks.get(row, pivot) === 1) checks.addRow(row, pivot, pivot);
    }
  }
  return true;
}

/** R, from (I | Rᵀ). */
function redundancyOf(checks: BitMatrix): BitMatrix {
  const { rows, columns } = checks;
  const redundancy = new BitMatrix(columns - rows, rows);
  for (let i = 0; i < redundancy.rows; i++) {
    for (let j = 0; j < rows; j++) redundancy.add(i, j, checks.get(j, rows + i));
  }
  return redundancy;
}

/** A random irreducible Goppa code that has the whole field as its support and corrects `t` errors. */
export function generateCode(field: Field, t: number, random: RandomSource): SystematicCode {
  const n = field.order + 1;
  for (let tries = 0; tries < TRIES_PER_DEGREE * t; tries++) {
    const g = [...randomNumbers(t, () => n, random), 1];
    if (!isIrreducible(field, g)) continue;
    const support = randomPermutation(n, random);
    const draft = new GoppaCode(field, g.slice(), support.slice());
    const checks = checkMatrix(draft);
    draft.wipe();
    if (eliminate(checks, support)) {
      return { code: new GoppaCode(field, g, support), redundancy: redundancyOf(checks) };
    }
  }
  throw new ProviderException(
    "Cannot find a Goppa code with this source of randomness: pass a SecureRandom",
  );
}
