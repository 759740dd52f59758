import { INTERNAL } from "@merlon/core/internal";
import { Provider, type Service } from "@merlon/jce";
import { type Column, type NameTable, PROVIDERS } from "@merlon/tables/name-table";

/** The providers' tables: all, unless a bundler has left some out. `services.ts` fills it. */
export const tables: Set<NameTable> = /* @__PURE__ */ new Set();

/** A provider of one column of all the tables, which builds each table's rows when it needs them. */
export class TableProvider extends Provider {
  readonly #column: Column;
  readonly #built = new Map<NameTable, Service[]>();

  /** Builds no row yet. */
  protected constructor(column: Column) {
    const { name, version, info } = PROVIDERS[column];
    super(name, version, info, () => [...tables].flatMap((table) => this.#rowsOf(table)));
    this.#column = column;
  }

  /** @internal The rows of the table that owns `entry`, or none if they were given before. */
  override [INTERNAL](entry: string): Service[] | undefined {
    const owner = [...tables].find((table) => table.owns?.test(entry));
    return owner && (this.#built.has(owner) ? [] : this.#rowsOf(owner));
  }

  #rowsOf(table: NameTable): Service[] {
    if (!this.#built.has(table)) this.#built.set(table, table[this.#column]?.() ?? []);
    return this.#built.get(table)!;
  }
}

/**
 * The names and defaults of the JDK's own providers, as "SunJCE".
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Cipher, SunJCE } from "@merlon/merlon";
 *
 * assertEquals(Cipher.getInstance("AES", new SunJCE()).getProvider().getName(), "SunJCE");
 * ```
 */
export class SunJCE extends TableProvider {
  /** Makes the provider. One is already registered. */
  constructor() {
    super("sunJce");
  }
}

/**
 * The names and defaults of Bouncy Castle, as "BC".
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { BouncyCastleProvider, Cipher, Security } from "@merlon/merlon";
 *
 * Security.addProvider(new BouncyCastleProvider());
 * assertEquals(Cipher.getInstance("Twofish").getProvider().getName(), "BC");
 * ```
 */
export class BouncyCastleProvider extends TableProvider {
  /** "BC". */
  static readonly PROVIDER_NAME = "BC";
  /** What `BCECPublicKey` and `BCECPrivateKey` take. It is null: there is nothing to configure. */
  static readonly CONFIGURATION: null = null;

  /** Makes the provider. One is already registered, so adding another changes nothing. */
  constructor() {
    super("bc");
  }
}
