import { IllegalArgumentException } from "@merlon/core";
import { checkString, describeType } from "@merlon/core/internal";
import { getPolicy, type Policy, setPolicy } from "./policy.ts";
import { Provider } from "./provider.ts";
import { find, providers, resolve } from "./registry.ts";
import type { ServiceType } from "./spi_types.ts";

/**
 * The registered providers, in order of preference, and the policy on what they may hand out.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Provider, Security } from "@merlon/jce";
 *
 * assertEquals(Security.insertProviderAt(new Provider("Mine"), 1), 1);
 * assertEquals(Security.getProviders()[0].getName(), "Mine");
 * Security.removeProvider("Mine");
 * ```
 */
export class Security {
  private constructor() {}

  /** Adds a provider last. Returns its position from 1, or -1 if its name is taken. */
  static addProvider(provider: Provider): number {
    return Security.insertProviderAt(provider, 0);
  }

  /** Adds a provider at `position`, from 1, or last if there is none such. Returns as `addProvider`. */
  static insertProviderAt(provider: Provider, position: number): number {
    if (!(provider instanceof Provider)) {
      throw new IllegalArgumentException(
        `Cannot register ${describeType(provider)}: pass a Provider`,
      );
    }
    if (find(provider.getName())) return -1;
    const index = Number.isInteger(position) && position >= 1 && position <= providers.length
      ? position - 1
      : providers.length;
    providers.splice(index, 0, provider);
    return index + 1;
  }

  /** Removes a provider, if it is registered. Objects that it already made keep working. */
  static removeProvider(name: string): void {
    const provider = find(name);
    if (provider) providers.splice(providers.indexOf(provider), 1);
  }

  /**
   * The provider of this name, or null. "SUN", "SunRsaSign" and "SunEC" stand for SunJCE, and
   * "BCPQC" for BC.
   */
  static getProvider(name: string): Provider | null {
    return resolve(name) ?? null;
  }

  /** The providers, in order of preference. */
  static getProviders(): Provider[] {
    return [...providers];
  }

  /** The standard names, in upper case, of all services of one type. */
  static getAlgorithms(type: ServiceType): Set<string> {
    const wanted = checkString(type, "the type of service").toUpperCase();
    const services = Security.getProviders().flatMap((provider) => provider.getServices());
    return new Set(
      services.filter((service) => service.type.toUpperCase() === wanted).map(({ algorithm }) =>
        algorithm.toUpperCase()
      ),
    );
  }

  /** Replaces the policy that `getInstance` enforces. What `policy` leaves out is allowed. */
  static setPolicy(policy: Partial<Policy>): void {
    setPolicy(policy);
  }

  /** The policy in force. */
  static getPolicy(): Policy {
    return getPolicy();
  }
}
