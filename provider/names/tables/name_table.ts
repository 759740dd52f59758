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

const sums = /* @__PURE__ */ new WeakSet<NameTable>();

/** One table with the rows of several. */
export function sumOf(...tables: readonly NameTable[]): NameTable {
  const sum: NameTable = {
    sunJce: () => tables.flatMap((table) => table.sunJce?.() ?? []),
    bc: () => tables.flatMap((table) => table.bc?.() ?? []),
  };
  sums.add(sum);
  return sum;
}

/** Whether a table only repeats the rows of others. */
export function isSum(table: NameTable): boolean {
  return sums.has(table);
}

/** How the provider of each column of a table presents itself. */
export const PROVIDERS: Readonly<
  Record<keyof NameTable, { name: string; version: string; info: string }>
> = {
  sunJce: { name: "SunJCE", version: "17", info: "The names and defaults of OpenJDK 17" },
  bc: { name: "BC", version: "1.86", info: "The names and defaults of Bouncy Castle" },
};
