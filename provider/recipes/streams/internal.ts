/**
 * What Merlon's streams share. It may change in any release.
 *
 * @module
 */

export * from "./guard.ts";
