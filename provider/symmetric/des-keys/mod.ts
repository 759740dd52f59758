/**
 * The key specifications of DES and triple DES.
 *
 * @module
 */

export { DESedeKeySpec, DESKeySpec } from "./specs.ts";
