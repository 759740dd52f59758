// K-PKE (FIPS 203, 5). The arguments are the parameter set; the data are where layout.ts says.

import {
  CIPHERTEXT,
  MATRIX,
  MESSAGE,
  POLY,
  PRODUCT,
  PUBLIC_VECTOR,
  SECRET_VECTOR,
  VECTORS,
} from "../layout.ts";
import { compress, decode, decompress, encode } from "./coding.ts";
import {
  add,
  innerProduct,
  inverseNtt,
  ntt,
  setMultiplicand,
  subtract,
  tabulateFactors,
} from "./ntt.ts";
import { sampleMatrix, sampleNoise, tabulateCompactions } from "./sampling.ts";

const ETA2: i32 = 2;

export function tabulate(): void {
  tabulateFactors();
  tabulateCompactions();
}

function vector(index: i32): i32 {
  return VECTORS + index * POLY;
}

/** Algorithm 13. The vectors are s, then e. */
export function generate(k: i32, eta1: i32): void {
  sampleMatrix(k);
  sampleNoise(VECTORS, 0, 2 * k, eta1);
  for (let i: i32 = 0; i < 2 * k; i++) ntt(vector(i));
  setMultiplicand(VECTORS, k);
  for (let i: i32 = 0; i < k; i++) {
    innerProduct(MATRIX + i * k * POLY, POLY, k);
    add(PRODUCT, vector(k + i));
    encode(PUBLIC_VECTOR + 384 * i, PRODUCT);
    encode(SECRET_VECTOR + 384 * i, vector(i));
  }
}

/** Algorithm 14. The vectors are y, e₁ and e₂; once y is the multiplicand, t and μ take its place. */
export function encrypt(k: i32, eta1: i32, du: i32, dv: i32): void {
  sampleMatrix(k);
  sampleNoise(VECTORS, 0, k, eta1);
  sampleNoise(VECTORS, k, 2 * k + 1, ETA2);
  for (let i: i32 = 0; i < k; i++) ntt(vector(i));
  setMultiplicand(VECTORS, k);
  for (let i: i32 = 0; i < k; i++) {
    innerProduct(MATRIX + i * POLY, k * POLY, k); // A column: the matrix is transposed.
    inverseNtt(PRODUCT);
    add(PRODUCT, vector(k + i));
    compress(CIPHERTEXT + 32 * du * i, PRODUCT, du);
    decode(vector(i), PUBLIC_VECTOR + 384 * i);
  }
  innerProduct(VECTORS, POLY, k);
  inverseNtt(PRODUCT);
  add(PRODUCT, vector(2 * k));
  decompress(VECTORS, MESSAGE, 1);
  add(PRODUCT, VECTORS);
  compress(CIPHERTEXT + 32 * du * k, PRODUCT, dv);
}

/** Algorithm 15. The vectors are u, then s; v takes the place of u. */
export function decrypt(k: i32, du: i32, dv: i32): void {
  for (let i: i32 = 0; i < k; i++) {
    decompress(vector(i), CIPHERTEXT + 32 * du * i, du);
    ntt(vector(i));
    decode(vector(k + i), SECRET_VECTOR + 384 * i);
  }
  setMultiplicand(VECTORS, k);
  innerProduct(vector(k), POLY, k);
  inverseNtt(PRODUCT);
  decompress(VECTORS, CIPHERTEXT + 32 * du * k, dv);
  subtract(VECTORS, PRODUCT);
  compress(MESSAGE, VECTORS, 1);
}
