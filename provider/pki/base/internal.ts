/**
 * Building blocks for Merlon's own packages. They may change in any release.
 *
 * @module
 */

export { certificatesIn } from "./certificates/bundle.ts";
export { parseCertificates } from "./certificates/x509_certificate.ts";
export { findService, privateKeyOf, publicKeyOf, schemeOid, sec1Of } from "./keys.ts";
export { checkCount, MAX_FILE_BYTES } from "./limits.ts";
export { readInput } from "./input.ts";
export { decryptKey, encryptKey, keyInfoIn, wrongKeyPassword } from "./passwords/encrypted_key.ts";
export { DEFAULT_SCHEME, newScheme } from "./passwords/schemes.ts";
export { decryptTraditional, encryptTraditional } from "./passwords/traditional.ts";
export { bksStore } from "./stores/bks.ts";
export { jdkStore, STORE_GRADES } from "./stores/jdk_store.ts";
export { pkcs12Store } from "./stores/pkcs12.ts";
