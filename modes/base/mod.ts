/**
 * The base classes of the unauthenticated modes. They may change in any release.
 *
 * @module
 */

export { BlockMode } from "./block_mode.ts";
export { KeystreamMode } from "./keystream_mode.ts";
export { backendOf, type ModeRules, ModeState } from "./mode_state.ts";
