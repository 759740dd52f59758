/**
 * The CBC-MAC.
 *
 * @module
 */

export { CBCBlockCipherMac } from "./cbc_mac.ts";
