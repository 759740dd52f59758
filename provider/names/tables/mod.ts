/**
 * The name tables of SunJCE and BC, one for each family of algorithms. The providers are the sum of
 * these. Each also has a subpath of its own in `deno.json`, for `@merlon/slim`.
 *
 * @module
 */

export type { NameTable } from "./name_table.ts";
export * from "./groups/ciphers.ts";
export * from "./groups/hashing.ts";
export * from "./groups/signing.ts";
export * from "./groups/stores.ts";
export { ciphers128Table } from "./ciphers128.ts";
export { ciphers64Table } from "./ciphers64.ts";
