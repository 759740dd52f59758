/**
 * The base of the authenticated modes. It may change in any release.
 *
 * @module
 */

export { AeadMode, badTag, BlockAeadMode } from "./aead_mode.ts";
export { hashNonce, NonceHistory, repeatedNonce, spentNonce } from "./nonce_history.ts";
export * from "./parts.ts";
export type { AeadScheme, Packet, Sealer } from "./scheme.ts";
export { SchemeKey } from "./scheme_key.ts";
export { readSettings } from "./settings.ts";
