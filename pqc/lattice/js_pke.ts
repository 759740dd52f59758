import { lazy } from "@merlon/core/internal";
import { compress, decompress, encode, unpack } from "./coding.ts";
import { type Pke, POLY_SIZE, SEED_SIZE } from "./pke.ts";
import { add, innerProduct, inverseNtt, ntt, type Poly, subtract } from "./ring.ts";
import { sampleNoise, sampleUniform } from "./sampling.ts";

const ETA2 = 2;

const memory = lazy(() => new Int32Array(10 * 256));

/** The polynomials that an operation works in, and the way to wipe them. */
function workspace(k: number) {
  const all = memory();
  const poly = (index: number): Poly => all.subarray(256 * index, 256 * index + 256);
  const polys = (first: number) => Array.from({ length: k }, (_, i) => poly(first + i));
  return { row: polys(0), vector: polys(4), sum: poly(8), term: poly(9), wipe: () => all.fill(0) };
}

/** K-PKE in plain TypeScript: algorithms 13, 14 and 15. */
export const jsPke: Pke = {
  backend: "js",

  generate({ k, eta1 }, seeds, t, s) {
    const { row, vector, sum, term, wipe } = workspace(k);
    const rho = seeds.subarray(0, SEED_SIZE);
    const sigma = seeds.subarray(SEED_SIZE);
    for (let i = 0; i < k; i++) {
      sampleNoise(sigma, i, eta1, vector[i]);
      ntt(vector[i]);
      encode(vector[i], s, i * POLY_SIZE);
    }
    for (let i = 0; i < k; i++) {
      for (let j = 0; j < k; j++) sampleUniform(rho, j, i, row[j]);
      innerProduct(row, vector, sum);
      sampleNoise(sigma, k + i, eta1, term);
      ntt(term);
      add(sum, term);
      encode(sum, t, i * POLY_SIZE);
    }
    wipe();
  },

  encrypt({ k, eta1, du, dv }, publicKey, message, coins, ciphertext) {
    const { row, vector, sum, term, wipe } = workspace(k);
    const rho = publicKey.subarray(k * POLY_SIZE);
    const noisyProduct = (nonce: number) => {
      innerProduct(row, vector, sum);
      inverseNtt(sum);
      sampleNoise(coins, nonce, ETA2, term);
      add(sum, term);
    };
    for (let i = 0; i < k; i++) {
      sampleNoise(coins, i, eta1, vector[i]);
      ntt(vector[i]);
    }
    for (let i = 0; i < k; i++) {
      for (let j = 0; j < k; j++) sampleUniform(rho, i, j, row[j]);
      noisyProduct(k + i);
      compress(sum, du, ciphertext, 32 * du * i);
    }
    for (let j = 0; j < k; j++) unpack(publicKey, j * POLY_SIZE, 12, row[j]);
    noisyProduct(2 * k);
    decompress(message, 0, 1, term);
    add(sum, term);
    compress(sum, dv, ciphertext, 32 * du * k);
    wipe();
  },

  decrypt({ k, du, dv }, s, ciphertext, message) {
    const { row, vector, sum, term, wipe } = workspace(k);
    for (let i = 0; i < k; i++) {
      unpack(s, i * POLY_SIZE, 12, row[i]);
      decompress(ciphertext, 32 * du * i, du, vector[i]);
      ntt(vector[i]);
    }
    innerProduct(row, vector, term);
    inverseNtt(term);
    decompress(ciphertext, 32 * du * k, dv, sum);
    subtract(sum, term);
    compress(sum, 1, message, 0);
    wipe();
  },
};
