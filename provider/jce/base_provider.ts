import { type Grade, IllegalArgumentException } from "@merlon/core";
import { byName, checkAbsent, checkString, INTERNAL, type Sizes } from "@merlon/core/internal";

/** One row of a provider's name table. */
export interface ServiceRow<Type = string, Spi = unknown> {
  /** The type of service. */
  readonly type: Type;
  /** The standard name. A cipher's is "AES" for any mode, or "AES/GCM/NoPadding" for one. */
  readonly algorithm: string;
  /** Other names, object identifiers included. */
  readonly aliases?: readonly string[];
  /** How far the algorithm can be trusted. A service without a grade passes every policy. */
  readonly grade?: Grade;
  /** The key sizes in bytes, for listings. */
  readonly keySizes?: Sizes;
  /** The modes that a cipher takes, for listings and suggestions. */
  readonly modes?: readonly string[];
  /** The paddings that a cipher takes, for listings and suggestions. */
  readonly paddings?: readonly string[];
  /** The formats of device keys that a cipher takes. `HybridProvider` shows them to no other. */
  readonly deviceKeyFormats?: readonly string[];
  /** Makes a new implementation. */
  create(): Spi;
}

/** A row of any of the types in `Spis`. */
export type RowIn<Spis> = { [Type in keyof Spis]: ServiceRow<Type, Spis[Type]> }[keyof Spis];

/** A service of any of the types in `Spis`. */
export type ServiceIn<Spis> = {
  [Type in keyof Spis]: ProviderService<Type, Spis[Type]>;
}[keyof Spis];

/** A `Provider`, as the code that the services' own interfaces depend on sees it. */
// deno-lint-ignore no-explicit-any
export type AnyProvider = BaseProvider<any>;

/** What a provider says of itself. Unlike `AnyProvider`, it fits one that overrides `getService`. */
export type NamedProvider = Omit<AnyProvider, "getService" | "getServices" | "putService">;

function checkRow<Row extends ServiceRow<unknown>>(row: Row): Row {
  if (typeof row?.create === "function") return row;
  throw new IllegalArgumentException(
    "Cannot add a service without a create function: pass { type, algorithm, create }",
  );
}

/** Java's `Provider.Service`: a row, with all its fields, and Java's methods on top. */
export class ProviderService<Type = string, Spi = unknown> {
  readonly #provider: AnyProvider;

  /** Takes a row where Java takes the name of a class. */
  constructor(provider: NamedProvider, row: ServiceRow<Type, Spi>) {
    // A row may be an instance of a class, whose getters and methods a plain copy would miss.
    const { type, algorithm, grade } = checkRow(row);
    Object.assign(this, row, { type, algorithm, grade, create: () => row.create() });
    this.#provider = provider as AnyProvider;
  }

  /** The type of service, such as "Cipher". */
  getType(): Type {
    return this.type;
  }

  /** The standard name. */
  getAlgorithm(): string {
    return this.algorithm;
  }

  /** The provider that has it. */
  getProvider(): AnyProvider {
    return this.#provider;
  }

  /** Makes a new implementation. None takes a parameter. */
  newInstance(parameter?: null): Spi {
    checkAbsent(parameter, "a parameter", "a service");
    return this.create();
  }

  /** The provider, the type and the name. */
  toString(): string {
    return `${this.#provider.getName()}: ${this.type}.${this.algorithm}`;
  }
}

/** The fields that the constructor copies from the row. */
export interface ProviderService<Type = string, Spi = unknown> extends ServiceRow<Type, Spi> {}

function entryName(type: string, name: string): string {
  return `${type}.${name.replace(/^OID\./i, "")}`.toUpperCase();
}

const amended = new WeakSet<AnyProvider>();

/** Whether a provider has services beyond those that its constructor gave it. */
export function isAmended(provider: AnyProvider): boolean {
  return amended.has(provider);
}

/** All of `Provider` but the list of service types, which `Spis` maps to their interfaces. */
export class BaseProvider<Spis> {
  readonly #name: string;
  readonly #version: string;
  readonly #info: string;
  readonly #entries = new Map<string, ServiceRow>();
  /** Made when they are first asked for. */
  readonly #services = new Map<ServiceRow, ProviderService>();
  #unread: (() => Iterable<unknown>) | undefined;
  /** By type and name as callers spell them, what `getService` found since the table last changed. */
  #found = this.#newIndex();

  /** `services` is called when the table is first read. */
  constructor(
    name: string,
    version: string | number = "1.0",
    info = "",
    services?: () => Iterable<RowIn<Spis>>,
  ) {
    this.#name = checkString(name, "the provider's name");
    this.#version = Number.isInteger(version) ? `${version}.0` : String(version);
    this.#info = info;
    this.#unread = services;
  }

  /** The name that `getInstance` knows it by. */
  getName(): string {
    return this.#name;
  }

  /** The version. */
  getVersionStr(): string {
    return this.#version;
  }

  /** The first two parts of the version as a number, or 0. */
  getVersion(): number {
    return parseFloat(this.#version) || 0;
  }

  /** A line about the provider. */
  getInfo(): string {
    return this.#info;
  }

  /** Adds a service, in place of any that has one of its names. */
  putService(service: RowIn<Spis>): void {
    const row = checkRow(service as ServiceRow);
    this.#table();
    this.#services.delete(row);
    this.#add(row);
    this.#found = this.#newIndex();
    amended.add(this);
  }

  /** The service with this name or alias, or null. */
  getService<Type extends keyof Spis & string>(
    type: Type,
    algorithm: string,
  ): ProviderService<Type, Spis[Type]> | null {
    const service = this.#found(checkString(type, "the type of service"))(
      checkString(algorithm, "the algorithm's name"),
    );
    return service as ProviderService<Type, Spis[Type]> | null;
  }

  /** All services, in the order that they were added. */
  getServices(): ServiceIn<Spis>[] {
    return [...new Set(this.#table().values())].map((row) => this.#serviceOf(row)) as ServiceIn<
      Spis
    >[];
  }

  /** The name and version. */
  toString(): string {
    return `${this.#name} version ${this.#version}`;
  }

  /** @internal The rows that alone can have `entry`, such as "CIPHER.AES", if that spares reading all. */
  [INTERNAL]?(entry: string): Iterable<ServiceRow> | undefined;

  #newIndex(): (type: string) => (name: string) => ProviderService | null {
    return byName((type) =>
      byName((name) => {
        const entry = entryName(type, name);
        const row = this.#table(entry).get(entry);
        return row ? this.#serviceOf(row) : null;
      })
    );
  }

  #serviceOf(row: ServiceRow): ProviderService {
    if (!this.#services.has(row)) this.#services.set(row, new ProviderService(this, row));
    return this.#services.get(row)!;
  }

  #add(row: ServiceRow): void {
    const type = checkString(row.type, "the service's type");
    for (const name of [row.algorithm, ...row.aliases ?? []]) {
      this.#entries.set(entryName(type, checkString(name, "the service's name")), row);
    }
  }

  /** The whole table or, for one `entry`, enough of it. */
  #table(entry?: string): Map<string, ServiceRow> {
    const read = this.#unread;
    let rows: Iterable<unknown> | undefined = read && entry ? this[INTERNAL]?.(entry) : undefined;
    if (read && !rows) {
      this.#unread = undefined;
      this.#entries.clear();
      rows = read();
    }
    for (const row of rows ?? []) this.#add(row as ServiceRow);
    return this.#entries;
  }
}
