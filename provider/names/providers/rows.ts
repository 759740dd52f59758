import type { Service } from "@merlon/jce";
import * as tables from "@merlon/tables";
import { isSum, type NameTable } from "@merlon/tables/name-table";

/** The tables of services that a program has only if it uses them. They join before the first look-up. */
export const optionalTables: Set<NameTable> = /* @__PURE__ */ new Set();

/**
 * The commonest names, each with the only table that can have them. To build all rows takes longer
 * than a process needs for its first message.
 */
export const HOMES: readonly (readonly [entries: RegExp, table: NameTable])[] = [
  [/^(CIPHER|KEYGENERATOR)\.AES(\/(GCM|CBC|CTR|ECB|CCM|(?=\/))(\/\w+)?)?$/, tables.aesTable],
  [/^CIPHER\.CHACHA20(-POLY1305)?(\/.*)?$/, tables.chachaTable],
  [/^(MESSAGEDIGEST\.|MAC\.HMAC)(MD5|SHA-?(1|256|384|512))$/, tables.digestsTable],
];

/** One provider's rows, built table by table as they are needed. */
export class Rows {
  readonly #column: keyof NameTable;
  readonly #built = new Map<NameTable, Service[]>();

  /** Reads `column` of each table. */
  constructor(column: keyof NameTable) {
    this.#column = column;
  }

  /** All of them. */
  all(): Service[] {
    return [...Object.values(tables), ...optionalTables].flatMap((table) =>
      isSum(table) ? [] : this.#of(table)
    );
  }

  /** Those of the table that alone can have `entry`, or none if they were given before. */
  around(entry: string): Service[] | undefined {
    const table = HOMES.find(([entries]) => entries.test(entry))?.[1];
    return table && (this.#built.has(table) ? [] : this.#of(table));
  }

  #of(table: NameTable): Service[] {
    if (!this.#built.has(table)) this.#built.set(table, table[this.#column]?.() ?? []);
    return this.#built.get(table)!;
  }
}
