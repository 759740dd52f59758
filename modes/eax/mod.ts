/**
 * The EAX authenticated mode.
 *
 * @module
 */

export { EAXBlockCipher } from "./cipher.ts";
