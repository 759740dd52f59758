/**
 * ECIES for the JCE.
 *
 * @module
 */

export { EciesCipher } from "./cipher.ts";
export type { EciesVariant } from "./scheme.ts";
