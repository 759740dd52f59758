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
}

/** One table with the rows of several. */
export function sumOf(...tables: readonly NameTable[]): NameTable {
  return {
    sunJce: () => tables.flatMap((table) => table.sunJce?.() ?? []),
    bc: () => tables.flatMap((table) => table.bc?.() ?? []),
  };
}

/** How the provider of each column of a table presents itself. */
export const PROVIDERS: Readonly<
  Record<keyof NameTable, { name: string; version: string; info: string }>
> = {
  sunJce: { name: "SunJCE", version: "17", info: "The names and defaults of OpenJDK 17" },
  bc: { name: "BC", version: "1.86", info: "The names and defaults of Bouncy Castle" },
};
