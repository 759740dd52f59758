// Key generators and key factories. They hold no message, so each call starts at the first provider.

import { systemRandom } from "@merlon/core/internal";
import type { KeyGeneratorSpi, Provider, SecretKeyFactorySpi, SpiTypes } from "@merlon/jce";
import { enforcePolicy } from "@merlon/jce/internal";
import { ProviderSearch, type RoutedService } from "./failover.ts";
import { checkSoftwareKey } from "./routes.ts";

type KeyService = "KeyGenerator" | "SecretKeyFactory";

/** Returns a function that runs an action on the first provider that serves it. */
function router<Type extends KeyService>(
  type: Type,
  routed: RoutedService,
  providers: readonly Provider[],
): <T>(action: (spi: SpiTypes[Type]) => T) => T {
  let refusal: unknown;
  const offers = providers.flatMap((provider) => {
    const service = provider.getService(type, routed.algorithm);
    try {
      if (service) enforcePolicy(routed.algorithm, service.grade);
      return service ? [{ provider, service }] : [];
    } catch (error) {
      refusal ??= error;
      return [];
    }
  });
  if (offers.length === 0) throw refusal;
  return (action) =>
    new ProviderSearch(routed).first(offers, ({ service }) => action(service.create()));
}

/** The key generator of `routed`. */
export function hybridGenerator(
  routed: RoutedService,
  providers: readonly Provider[],
): KeyGeneratorSpi {
  const route = router("KeyGenerator", routed, providers);
  const quietly = router("KeyGenerator", { ...routed, onFailover: undefined }, providers);
  let settings: Parameters<KeyGeneratorSpi["engineInit"]> = [null, systemRandom];
  return {
    engineInit(request, random) {
      quietly((spi) => spi.engineInit(request, random));
      settings = [request ?? settings[0], random];
    },
    engineGenerateKey: () =>
      route((spi) => {
        spi.engineInit(...settings);
        return spi.engineGenerateKey();
      }),
  };
}

/** The secret key factory of `routed`. */
export function hybridFactory(
  routed: RoutedService,
  providers: readonly Provider[],
): SecretKeyFactorySpi {
  const route = router("SecretKeyFactory", routed, providers);
  return {
    engineGenerateSecret: (spec) => route((spi) => spi.engineGenerateSecret(spec)),
    engineGetKeySpec(key, type) {
      checkSoftwareKey(key);
      return route((spi) => spi.engineGetKeySpec(key, type));
    },
    engineTranslateKey(key) {
      checkSoftwareKey(key);
      return route((spi) => spi.engineTranslateKey(key));
    },
  };
}
