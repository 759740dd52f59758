/**
 * The key wraps of AES, ARIA, Camellia, SEED, triple DES and Kalyna.
 *
 * @module
 */

export { DESedeWrapEngine } from "./desede.ts";
export { DSTU7624WrapEngine } from "./kalyna.ts";
export * from "./korean_engines.ts";
export * from "./rfc_engines.ts";
