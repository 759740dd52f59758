/**
 * Guarded DER, the envelopes of keys, and the base of the key factories.
 *
 * @module
 */

export * from "./big_endian.ts";
export * from "./certificate.ts";
export * from "./encoded_keys.ts";
export * from "./key_factory.ts";
export * from "./key_file.ts";
export * from "./key_info.ts";
export * from "./key_kinds.ts";
export * from "./reader.ts";
export { Tag } from "./tags.ts";
/** Writers of DER elements. */
export * as der from "./writer.ts";
