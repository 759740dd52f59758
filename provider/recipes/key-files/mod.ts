/**
 * Key files: reading them in any common form, password protection, and PEM.
 *
 * @module
 */

export { EncryptedPrivateKeyInfo } from "./encrypted_key.ts";
export { encodePem } from "./pem.ts";
export { readPrivateKey, readPublicKey } from "./read.ts";
