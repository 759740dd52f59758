/**
 * Jasypt's password-based text encryption.
 *
 * @module
 */

export { EncryptionOperationNotPossibleException, JasyptEncryptor } from "./encryptor.ts";
export type { JasyptOptions } from "./options.ts";
