/**
 * The key wraps of AES, Camellia, triple DES and Kalyna.
 *
 * @module
 */

export { DESedeWrapEngine } from "./desede.ts";
export { DSTU7624WrapEngine } from "./kalyna.ts";
export * from "./rfc_engines.ts";
