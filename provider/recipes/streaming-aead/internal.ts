/**
 * What the pool and the command need of `StreamingAead`. It may change in any release.
 *
 * @module
 */

export { convertSpanNow } from "./files/blocking.ts";
export type { FileWork } from "./files/convert.ts";
export type { FilePlan, Span } from "./files/span.ts";
