/**
 * The provider of a simulated cryptographic coprocessor.
 *
 * @module
 */

export { AESCipher, DESCipher, KyberCipher } from "./ibm_ciphers.ts";
export { type HardwareOptions, HardwareProvider } from "./provider.ts";
