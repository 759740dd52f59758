import type { NameTable } from "./name_table.ts";

/** The names of this family. */
export const kmacTable: NameTable = {};
