/**
 * Spring Security's password-based encryptors.
 *
 * @module
 */

export type { BytesEncryptor } from "./bytes_encryptor.ts";
export { Encryptors, type TextEncryptor } from "./encryptors.ts";
