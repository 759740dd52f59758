/**
 * Building blocks for Merlon's own packages. They may change in any release.
 *
 * @module
 */

export type { HashFunction } from "./hash_function.ts";
export { WasmHash } from "./kernel.ts";
export { hashOf } from "./standard_digest.ts";
