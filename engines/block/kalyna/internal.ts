/**
 * The parts of Kalyna that Kupyna is built from. They may change in any release.
 *
 * @module
 */

export { INVERSE_ROUND, ROUND } from "./layout.ts";
export { carry, mix } from "./state.ts";
export { tables } from "./tables.ts";
