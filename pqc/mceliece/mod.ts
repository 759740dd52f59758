/**
 * The McEliece ciphers of Bouncy Castle 1.72.
 *
 * @module
 */

export * from "./cca2.ts";
export * from "./hashed_errors.ts";
export * from "./kobara_imai.ts";
export * from "./parameters.ts";
export * from "./plain.ts";
