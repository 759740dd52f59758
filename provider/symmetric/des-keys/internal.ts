/**
 * Building blocks for Merlon's own packages. They may change in any release.
 *
 * @module
 */

export { isWeakKey, setOddParity } from "./key_bits.ts";
