import { type Grade, IllegalArgumentException } from "@merlon/core";
import { checkString, type Sizes } from "@merlon/core/internal";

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

/** A `Provider`, as the code that the services' own interfaces depend on sees it. */
// deno-lint-ignore no-explicit-any
export type AnyProvider = BaseProvider<any>;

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
  #unread: (() => Iterable<unknown>) | undefined;

  /** `services` is called when the table is first read. */
  constructor(name: string, version = "1.0", info = "", services?: () => Iterable<RowIn<Spis>>) {
    this.#name = checkString(name, "the provider's name");
    this.#version = String(version);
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

  /** A line about the provider. */
  getInfo(): string {
    return this.#info;
  }

  /** Adds a service, in place of any that has one of its names. */
  putService(service: RowIn<Spis>): void {
    if (typeof service?.create !== "function") {
      throw new IllegalArgumentException(
        "Cannot add a service without a create function: pass { type, algorithm, create }",
      );
    }
    this.#add(service as ServiceRow);
    amended.add(this);
  }

  /** The service with this name or alias, or null. */
  getService<Type extends keyof Spis & string>(
    type: Type,
    algorithm: string,
  ): ServiceRow<Type, Spis[Type]> | null {
    const name = entryName(type, checkString(algorithm, "the algorithm's name"));
    return this.#table().get(name) as ServiceRow<Type, Spis[Type]> | undefined ?? null;
  }

  /** All services, in the order that they were added. */
  getServices(): RowIn<Spis>[] {
    return [...new Set(this.#table().values())] as RowIn<Spis>[];
  }

  /** The name and version. */
  toString(): string {
    return `${this.#name} version ${this.#version}`;
  }

  #add(service: ServiceRow): void {
    const type = checkString(service.type, "the service's type"), entries = this.#table();
    for (const name of [service.algorithm, ...service.aliases ?? []]) {
      entries.set(entryName(type, checkString(name, "the service's name")), service);
    }
  }

  #table(): Map<string, ServiceRow> {
    const read = this.#unread;
    this.#unread = undefined;
    for (const service of read?.() ?? []) this.#add(service as ServiceRow);
    return this.#entries;
  }
}
