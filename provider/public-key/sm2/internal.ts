/**
 * The services behind SM2's names. They may change in any release.
 *
 * @module
 */

export { Sm2Cipher } from "./cipher.ts";
export { sm2Generator } from "./generator.ts";
export { sm2Scheme } from "./scheme.ts";
