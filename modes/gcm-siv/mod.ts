/**
 * GCM-SIV, the authenticated mode that survives a repeated nonce.
 *
 * @module
 */

export { GCMSIVBlockCipher } from "./cipher.ts";
