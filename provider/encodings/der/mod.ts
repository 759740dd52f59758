/**
 * DER over asn1js, with limits on size, depth and element count. It serves Merlon's own packages and
 * may change in any release.
 *
 * @module
 */

export * from "./big_endian.ts";
export * from "./reader.ts";
export { type DerAllowance, headerOf } from "./screen.ts";
export { isOid, Tag } from "./tags.ts";
/** Writers of DER, one for each type. */
export * as der from "./writer.ts";
