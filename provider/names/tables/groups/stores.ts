/**
 * Certificates and key stores.
 *
 * @module
 */

export { pkiTable } from "../pki.ts";
