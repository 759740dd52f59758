import { IllegalArgumentException } from "@merlon/core";
import { checkOptions, checkString, describeType } from "@merlon/core/internal";
import { Provider, Security, type ServiceOf, type ServiceType } from "@merlon/jce";
import { cipherOffers } from "@merlon/jce/internal";
import { HybridCipher } from "./cipher.ts";
import type { FailoverEvent, RoutedService } from "./failover.ts";
import { hybridFactory, hybridGenerator } from "./key_services.ts";
import { routesOf } from "./routes.ts";

/** How to make a {@linkcode HybridProvider}. */
export interface HybridOptions {
  /** Called for each provider that was left, once another has taken over. */
  readonly onFailover?: (event: FailoverEvent) => void;
}

/** How each type of service that is routed is made. */
const ROUTERS: Partial<
  Record<ServiceType, (routed: RoutedService, providers: Provider[]) => object>
> = {
  Cipher: (routed, providers) => new HybridCipher(routed, routesOf(routed.algorithm, providers)),
  KeyGenerator: hybridGenerator,
  SecretKeyFactory: hybridFactory,
};

type Services = ReturnType<Provider["getServices"]>;

function otherProviders(): Provider[] {
  return Security.getProviders().filter((provider) => !(provider instanceof HybridProvider));
}

/**
 * Routes ciphers, key generators and secret key factories to the other registered providers, as
 * "Hybrid". It moves on when one lacks the algorithm, refuses the key or fails, even in
 * mid-message, and tries the first again with each new message.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Cipher, HardwareProvider, SecretKeySpec, Security, SimulatedDevice } from "@merlon/merlon";
 * import { HybridProvider } from "@merlon/hybrid";
 *
 * const device = new SimulatedDevice(), zeros = new Uint8Array(16);
 * Security.insertProviderAt(new HardwareProvider(device), 1);
 *
 * const cipher = Cipher.getInstance("AES/ECB/NoPadding", new HybridProvider());
 * cipher.init(Cipher.ENCRYPT_MODE, new SecretKeySpec(zeros, "AES"));
 * cipher.update(zeros, 0, 10);
 * device.setOnline(false);
 * assertEquals(cipher.doFinal(zeros, 10, 6).toHex(), "66e94bd4ef8a2c3b884cfa59ca342b2e");
 * Security.removeProvider("SimulatedCCA");
 * ```
 */
export class HybridProvider extends Provider {
  readonly #onFailover: HybridOptions["onFailover"];

  /** Makes the provider. It reads the registered providers at each `getInstance`. */
  constructor(options: HybridOptions = {}) {
    super("Hybrid", "1.0", "Routes to the other providers, and fails over");
    checkOptions(options, ["onFailover"], "HybridProvider");
    const { onFailover } = options;
    if (onFailover !== undefined && typeof onFailover !== "function") {
      throw new IllegalArgumentException(
        `Cannot use ${describeType(onFailover)} as onFailover: pass a function`,
      );
    }
    this.#onFailover = onFailover;
  }

  /** The router for a name that another provider has, or null. */
  override getService<Type extends ServiceType>(
    type: Type,
    algorithm: string,
  ): Provider.Service<Type> | null {
    const providers = otherProviders();
    const router = ROUTERS[type];
    const offered = type === "Cipher"
      ? cipherOffers(checkString(algorithm, "the algorithm's name"), providers).length > 0
      : providers.some((provider) => provider.getService(type, algorithm));
    if (!router || !offered) return super.getService(type, algorithm);
    const routed = { type, algorithm, onFailover: this.#onFailover };
    return new Provider.Service(
      this,
      { type, algorithm, create: () => router(routed, providers) } as ServiceOf<Type>,
    );
  }

  /** A router for each name of the other providers, described as the first of them has it. */
  override getServices(): Services {
    const services = new Map<string, Provider.Service>();
    for (const row of otherProviders().flatMap((provider) => provider.getServices())) {
      const name = `${row.type}.${row.algorithm}`.toUpperCase();
      const own = !services.has(name) && ROUTERS[row.type] &&
        this.getService(row.type, row.algorithm);
      if (own) services.set(name, new Provider.Service(this, { ...row, create: own.create }));
    }
    return [...services.values(), ...super.getServices()] as Services;
  }
}
