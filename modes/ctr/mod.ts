/**
 * Counter mode.
 *
 * @module
 */

export { SICBlockCipher } from "./sic.ts";
