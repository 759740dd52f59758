/**
 * The MAC of cipher feedback.
 *
 * @module
 */

export { CFBBlockCipherMac } from "./cfb_mac.ts";
