/**
 * The XTS mode of DSTU 7624, for storage.
 *
 * @module
 */

export { KXTSBlockCipher } from "./cipher.ts";
