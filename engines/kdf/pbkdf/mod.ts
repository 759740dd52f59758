/**
 * Keys from passwords: PKCS #5 schemes 1 and 2, PKCS #12 and OpenSSL's derivation.
 *
 * @module
 */

export { type PBEInput, PBEParametersGenerator } from "./generator.ts";
export * from "./openssl.ts";
export * from "./pkcs12.ts";
export * from "./pkcs5.ts";
