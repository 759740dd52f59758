/**
 * The bare sponge, for Merlon's own packages. It may change in any release.
 *
 * @module
 */

export * from "./encodings.ts";
export { permuter } from "./permuters.ts";
export * from "./sponge.ts";
export { checkVariant, optionalBytes, xofRange } from "./sponge_digest.ts";
export * from "./saved_state.ts";
