/**
 * What a name table is, and the providers that read one.
 *
 * @module
 */

import type { Service } from "@merlon/jce";

/** One family of algorithms, as each provider names it. The rows are built when first read. */
export interface NameTable {
  /** The rows of the JDK's own providers. */
  sunJce?(): Service[];
  /** The rows of Bouncy Castle. */
  bc?(): Service[];
  /**
   * Common entries, such as "CIPHER.AES", that no other table has. To look one up builds this
   * table's rows alone, for all rows take longer than a process needs for its first message.
   */
  readonly owns?: RegExp;
}

/** One provider's part of each table. */
export type Column = "sunJce" | "bc";

/** One table with the rows of several. */
export function sumOf(...tables: readonly NameTable[]): NameTable {
  return {
    sunJce: () => tables.flatMap((table) => table.sunJce?.() ?? []),
    bc: () => tables.flatMap((table) => table.bc?.() ?? []),
  };
}

/** How the provider of each column of a table presents itself. */
export const PROVIDERS: Readonly<
  Record<Column, { name: string; version: string; info: string }>
> = {
  sunJce: { name: "SunJCE", version: "17", info: "The names and defaults of OpenJDK 17" },
  bc: { name: "BC", version: "1.86", info: "The names and defaults of Bouncy Castle" },
};
