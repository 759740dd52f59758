/**
 * The OCB authenticated mode.
 *
 * @module
 */

export { OCBBlockCipher } from "./cipher.ts";
