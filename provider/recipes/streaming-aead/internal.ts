/**
 * What the pool and the command need of `StreamingAead`. It may change in any release.
 *
 * @module
 */

export { convertSpanNow } from "./files/blocking.ts";
export type { FileWork } from "./files/work.ts";
export type { PoolAccess } from "./pool_access.ts";
export type { FilePlan, Span } from "./files/span.ts";
