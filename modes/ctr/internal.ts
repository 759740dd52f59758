/**
 * Counters for Merlon's own modes. They may change in any release.
 *
 * @module
 */

export * from "./counter.ts";
export * from "./counter_mode.ts";
