import {
  IllegalArgumentException,
  InvalidParameterException,
  UnsupportedOperationException,
} from "@merlon/core";
import { checkInteger, checkString, describeType } from "@merlon/core/internal";
import { getPolicy, type Policy, setPolicy } from "./policy.ts";
import { Provider } from "./provider.ts";
import { providers, register, resolve, unregister } from "./registry.ts";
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
    return register(provider, checkInteger(position ?? 0, "the position", -(2 ** 31), 2 ** 31 - 1));
  }

  /** Removes a provider, if it is registered. Objects that it already made keep working. */
  static removeProvider(name: string): void {
    unregister(name);
  }

  /**
   * The provider of this name, or null. "SUN", "SunRsaSign" and "SunEC" stand for SunJCE, and
   * "BCPQC" for BC.
   */
  static getProvider(name: string): Provider | null {
    return resolve(name) ?? null;
  }

  /** The providers, in order of preference. */
  static getProviders(): Provider[];
  /** The providers that have a service, such as "Cipher.AES", or null if none has. */
  static getProviders(filter: string): Provider[] | null;
  static getProviders(filter?: string): Provider[] | null {
    if (filter === undefined) return [...providers];
    const [, type, algorithm] = /^(\w+)\.([^:]+)$/.exec(checkString(filter, "the filter")) ?? [];
    if (!type) {
      throw new InvalidParameterException(
        `Cannot filter by "${filter}": pass a type and a name, such as "Cipher.AES", with no attribute`,
      );
    }
    const found = providers.filter((provider) => provider.getService(type, algorithm));
    return found.length > 0 ? found : null;
  }

  /** "unlimited" for "crypto.policy", which is the only property; otherwise null. */
  static getProperty(name: string): string | null {
    return checkString(name, "the property's name") === "crypto.policy" ? "unlimited" : null;
  }

  /** Accepts only what already holds: "crypto.policy" is "unlimited". */
  static setProperty(name: string, value: string): void {
    if (Security.getProperty(name) === checkString(value, "the property's value")) return;
    throw new UnsupportedOperationException(
      `Cannot change the security property "${name}": use Security.setPolicy or addProvider`,
    );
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
