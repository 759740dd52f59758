// Which providers a worker has too.

import { lazy } from "@merlon/core/internal";
import { isAmended } from "@merlon/jce/internal";
import { BouncyCastleProvider, type Provider, SunJCE } from "@merlon/providers";

/** The providers that every worker has, whatever is registered with `Security`. */
export const stockProviders: () => Provider[] = /* @__PURE__ */ lazy(
  () => [new SunJCE(), new BouncyCastleProvider()],
);

/** The name under which workers have this provider; undefined if it is a user's own, or changed. */
export function packProvider(provider: Provider): string | undefined {
  const stock = stockProviders().some(({ constructor }) => constructor === provider.constructor);
  return stock && !isAmended(provider) ? provider.getName() : undefined;
}

/** The provider that {@linkcode packProvider} named. */
export function unpackProvider(name: string): Provider {
  return stockProviders().find((provider) => provider.getName() === name)!;
}
