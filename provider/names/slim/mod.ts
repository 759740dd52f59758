/**
 * The JCE's services, with only the algorithms that a program chooses.
 *
 * @module
 */

export * from "@merlon/core";
export * from "@merlon/jce";
export type { NameTable } from "@merlon/tables/name-table";
export { registerTables } from "./register.ts";
