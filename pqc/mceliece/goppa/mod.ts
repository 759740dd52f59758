/**
 * Binary Goppa codes.
 *
 * @module
 */

export * from "./bit_matrix.ts";
export * from "./bits.ts";
export * from "./code.ts";
export * from "./field.ts";
export * from "./generate.ts";
export { isIrreducible, type Polynomial } from "./polynomial.ts";
export * from "./public_product.ts";
export * from "./sampling.ts";
