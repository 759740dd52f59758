/**
 * Jasypt's password-based text encryption.
 *
 * @module
 */

export * from "./classes.ts";
export {
  SimpleStringPBEConfig as EnvironmentStringPBEConfig,
  StandardPBEStringEncryptor as BasicTextEncryptor,
  StandardPBEStringEncryptor as PooledPBEStringEncryptor,
} from "./classes.ts";
export { EncryptionOperationNotPossibleException, JasyptEncryptor } from "./encryptor.ts";
export type { JasyptOptions } from "./options.ts";
