/**
 * Building blocks for Merlon's own packages. They may change in any release.
 *
 * @module
 */

export { bcMacKeying, bcMacKeys, nonEmpty } from "./bc_rules.ts";
export { bcSchemes } from "./bc_schemes.ts";
export { pbeCipher } from "./cipher.ts";
export { openSslKeys, pbkdf2Keys } from "./derived_keys.ts";
export { pbeKeyFactory } from "./key_factory.ts";
export { pbeMac } from "./mac.ts";
export type { PbeScheme } from "./scheme.ts";
export {
  bmpPassword,
  isSunPassword,
  laterSunKey,
  sunMacKeying,
  utf8Password,
} from "./sun_rules.ts";
export { sunSchemes } from "./sun_schemes.ts";
