/**
 * Building blocks for Merlon's own packages. They may change in any release.
 *
 * @module
 */

export { bcFamilies, bcMacKeys, ownScheme } from "./bc_rules.ts";
export { bcSchemes } from "./bc_schemes.ts";
export { pbeCipher } from "./cipher.ts";
export { bcPbkdf2Keys, openSslKeys, sunPbkdf2Keys } from "./derived_keys.ts";
export { hasPassword, notAPassword } from "./key.ts";
export { checkPbeSpec } from "./derivation.ts";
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
