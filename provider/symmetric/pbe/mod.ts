/**
 * Passwords and the keys that are made from them.
 *
 * @module
 */

export type { PBEKey } from "./key.ts";
export { PBEKeySpec } from "./key_spec.ts";
