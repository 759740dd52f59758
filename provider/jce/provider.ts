import { BaseProvider, ProviderService, type RowIn, type ServiceRow } from "./base_provider.ts";
import type { ServiceType, SpiTypes } from "./spi_types.ts";

/** One row of a provider's name table. */
export type ServiceOf<Type extends ServiceType> = ServiceRow<Type, SpiTypes[Type]>;

/** A row of any type. */
export type Service = RowIn<SpiTypes>;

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
export class Provider extends BaseProvider<SpiTypes> {
  /** The class of what `getService` and `getServices` return. */
  static readonly Service: typeof ProviderService = ProviderService;
}

/** The types that Java nests in `Provider`. */
// deno-lint-ignore no-namespace
export namespace Provider {
  /** What `getService` and `getServices` return. */
  export type Service<Type extends ServiceType = ServiceType> = ProviderService<
    Type,
    SpiTypes[Type]
  >;
}
