/**
 * Building blocks for Merlon's own key wraps. They may change in any release.
 *
 * @module
 */

export * from "./key_wrap.ts";
export { type Passes, unwrapPasses, wrapPasses } from "./passes.ts";
export { RFC3394_IV } from "./rfc3394.ts";
export { RFC5649_IV } from "./rfc5649.ts";
