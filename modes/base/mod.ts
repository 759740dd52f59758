/**
 * The base classes of the plain modes and of the MACs built on CBC. They may change in any release.
 *
 * @module
 */

export { BlockMode } from "./block_mode.ts";
export { ChainedMac } from "./chained_mac.ts";
export { checkPadding } from "./check_padding.ts";
export { double, doublingSizes, reductionOf } from "./doubling.ts";
export { KeystreamMode } from "./keystream_mode.ts";
export { backendOf, type ModeRules, ModeState } from "./mode_state.ts";
export { type Mode, ModeUser } from "./mode_user.ts";
