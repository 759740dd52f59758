import { type Grade, IllegalArgumentException } from "@merlon/core";
import { checkString, type Sizes } from "@merlon/core/internal";
import type { ServiceType, SpiTypes } from "./spi.ts";

/** One row of a provider's name table. */
export interface ServiceOf<Type extends ServiceType> {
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
  create(): SpiTypes[Type];
}

/** A row of any type. */
export type Service = { [Type in ServiceType]: ServiceOf<Type> }[ServiceType];

function entryName(type: string, name: string): string {
  return `${type}.${name.replace(/^OID\./i, "")}`.toUpperCase();
}

const amended = new WeakSet<Provider>();

/** Whether a provider has services beyond those that its constructor gave it. */
export function isAmended(provider: Provider): boolean {
  return amended.has(provider);
}

/**
 * A named table of services. Names ignore case.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Provider, SecureRandom } from "@merlon/jce";
 *
 * const provider = new Provider("Test", "1.0", "Predictable bytes");
 * provider.putService({
 *   type: "SecureRandom",
 *   algorithm: "Sevens",
 *   create: () => ({ engineSetSeed() {}, engineNextBytes: (bytes) => bytes.fill(7) }),
 * });
 * assertEquals(SecureRandom.getInstance("sevens", provider).nextInt(), 0x07070707);
 * ```
 */
export class Provider {
  readonly #name: string;
  readonly #version: string;
  readonly #info: string;
  readonly #entries = new Map<string, Service>();
  #unread: (() => Iterable<Service>) | undefined;

  /** `services` is called when the table is first read. */
  constructor(name: string, version = "1.0", info = "", services?: () => Iterable<Service>) {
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
  putService(service: Service): void {
    if (typeof service?.create !== "function") {
      throw new IllegalArgumentException(
        "Cannot add a service without a create function: pass { type, algorithm, create }",
      );
    }
    this.#add(service);
    amended.add(this);
  }

  /** The service with this name or alias, or null. */
  getService<Type extends ServiceType>(type: Type, algorithm: string): ServiceOf<Type> | null {
    const name = entryName(type, checkString(algorithm, "the algorithm's name"));
    return this.#table().get(name) as ServiceOf<Type> | undefined ?? null;
  }

  /** All services, in the order that they were added. */
  getServices(): Service[] {
    return [...new Set(this.#table().values())];
  }

  /** The name and version. */
  toString(): string {
    return `${this.#name} version ${this.#version}`;
  }

  #add(service: Service): void {
    const type = checkString(service.type, "the service's type"), entries = this.#table();
    for (const name of [service.algorithm, ...service.aliases ?? []]) {
      entries.set(entryName(type, checkString(name, "the service's name")), service);
    }
  }

  #table(): Map<string, Service> {
    const read = this.#unread;
    this.#unread = undefined;
    for (const service of read?.() ?? []) this.#add(service);
    return this.#entries;
  }
}
