// The parts of Bouncy Castle's McEliece keys. Each is an OCTET STRING of little-endian numbers.
// A reader compares the length with the sizes that the key states before it allocates anything.

import { der, type DerValue } from "@merlon/encodings/der";
import type { Bytes } from "@merlon/core";
import { concat } from "@merlon/core/internal";
import {
  BitMatrix,
  bytesFor,
  Field,
  GoppaCode,
  isFieldPolynomial,
  isIrreducible,
} from "@merlon/mceliece/goppa";
import { type CodeSize, codeSize, MAX_M, maxErrors, MIN_M, MIN_T } from "@merlon/mceliece";

/** The width of a count, and of the field polynomial. */
const WORD = 4;

function pack(numbers: ArrayLike<number>, width: number): Bytes {
  const bytes = new Uint8Array(numbers.length * width);
  return bytes.map((_, i) => numbers[Math.floor(i / width)] >> 8 * (i % width));
}

function unpack(bytes: Uint8Array, width: number): number[] {
  const numbers = new Array<number>(bytes.length / width).fill(0);
  bytes.forEach((byte, i) => numbers[Math.floor(i / width)] |= byte << 8 * (i % width));
  return numbers;
}

/** An OCTET STRING of `counts` and then `body`, which it wipes. */
function writePart(counts: number[], body: Uint8Array): Bytes {
  const contents = concat([pack(counts, WORD), body]);
  const element = der.octets(contents);
  body.fill(0);
  contents.fill(0);
  return element;
}

/** The body of a part that must start with `counts` and go on for `length` bytes. */
function readPart(value: DerValue, name: string, counts: number[], length: number): Uint8Array {
  const contents = value.octets();
  const start = WORD * counts.length;
  if (contents.length !== start + length) {
    throw value.refusal(`${name} has ${contents.length} bytes, not ${start + length}`);
  }
  if (unpack(contents.subarray(0, start), WORD).some((count, i) => count !== counts[i])) {
    throw value.refusal(`${name} must state the size ${counts.join(" × ")}`);
  }
  return contents.subarray(start);
}

/** m, from the INTEGER n = 2^m. */
function readDegree(n: DerValue): number {
  const length = n.number("the code's length", 2 ** MIN_M, 2 ** MAX_M);
  if (length & length - 1) throw n.refusal(`the code's length is ${length}, not a power of two`);
  return 31 - Math.clz32(length);
}

/** The sizes of a public key, from its n and t. */
export function readPublicSize(n: DerValue, t: DerValue): CodeSize {
  const m = readDegree(n);
  return codeSize(m, t.number("the number of errors", MIN_T, maxErrors(m)));
}

/** The sizes of a private key, from its n and k. */
export function readPrivateSize(n: DerValue, k: DerValue): CodeSize {
  const m = readDegree(n);
  const t = (2 ** m - k.number("the code's dimension")) / m;
  const most = maxErrors(m);
  if (Number.isInteger(t) && t >= MIN_T && t <= most) return codeSize(m, t);
  throw k.refusal(
    `the code's dimension must be ${2 ** m} − ${m}·t, for t from ${MIN_T} to ${most}`,
  );
}

/** A matrix: the numbers of rows and columns, then each row in whole bytes. */
export function writeMatrix(matrix: BitMatrix): Bytes {
  const rows = Array.from({ length: matrix.rows }, (_, i) => matrix.row(i));
  return writePart([matrix.rows, matrix.columns], concat(rows));
}

/** Reads a matrix of a known size. */
export function readMatrix(value: DerValue, rows: number, columns: number): BitMatrix {
  const width = bytesFor(columns);
  const body = readPart(value, "the matrix", [rows, columns], rows * width);
  for (let end = width - 1; end < body.length; end += width) {
    if (body[end] >> (columns & 7 || 8)) {
      throw value.refusal("the matrix has bits past a row's end");
    }
  }
  const matrix = new BitMatrix(rows, columns);
  for (let i = 0; i < rows; i++) matrix.row(i).set(body.subarray(i * width, (i + 1) * width));
  return matrix;
}

/** The width of a number below `n`. */
function widthBelow(n: number): number {
  return n > 256 ? 2 : 1;
}

/** A permutation: its length, then its entries. */
export function writePermutation(permutation: Uint16Array): Bytes {
  return writePart([permutation.length], pack(permutation, widthBelow(permutation.length)));
}

/** Reads a permutation of the numbers below `n`. */
export function readPermutation(value: DerValue, n: number): Uint16Array {
  const width = widthBelow(n);
  const seen = new Uint8Array(n);
  const entries = unpack(readPart(value, "a permutation", [n], n * width), width);
  const permutation = Uint16Array.from(entries);
  entries.fill(0);
  if (permutation.every((entry) => entry < n && seen[entry]++ === 0)) return permutation;
  throw value.refusal("a permutation repeats a position, or has one outside the code");
}

/** The three parts of a code: the field's polynomial, the Goppa polynomial and the support. */
export function writeCode({ field, polynomial, support }: GoppaCode): Bytes[] {
  return [
    writePart([], pack([field.polynomial], WORD)),
    writePart([], pack(polynomial, widthBelow(support.length))),
    writePermutation(support),
  ];
}

/** Reads the three parts of a code. The costly test of irreducibility comes last. */
export function readCode([first, second, third]: DerValue[], { n, t }: CodeSize): GoppaCode {
  const m = 31 - Math.clz32(n);
  const width = widthBelow(n);
  const [modulus] = unpack(readPart(first, "the field polynomial", [], WORD), WORD);
  if (!isFieldPolynomial(modulus, m)) {
    throw first.refusal(`the field polynomial must be irreducible and of degree ${m}`);
  }
  const g = unpack(readPart(second, "the Goppa polynomial", [], (t + 1) * width), width);
  const support = readPermutation(third, n);
  const field = new Field(modulus);
  if (g[t] !== 0 && g.every((coefficient) => coefficient < n) && isIrreducible(field, g)) {
    return new GoppaCode(field, g, support);
  }
  throw second.refusal(
    `the Goppa polynomial must be irreducible over the field, and of degree ${t}`,
  );
}
