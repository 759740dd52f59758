/**
 * The triple DES block cipher.
 *
 * @module
 */

export { DESedeEngine } from "@merlon/des/internal";
