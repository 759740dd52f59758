// Which providers, and which of this thread's settings, a worker has too.

import {
  type Backend,
  getBackends,
  getLimits,
  type Limits,
  setBackends,
  setLimits,
} from "@merlon/core";
import { lazy } from "@merlon/core/internal";
import { isAmended } from "@merlon/jce/internal";
import {
  BouncyCastleProvider,
  type Policy,
  type Provider,
  Security,
  SunJCE,
} from "@merlon/providers";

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

/** The settings that hold for a whole thread. */
export interface ThreadSettings {
  readonly backends: Backend[];
  readonly limits: Limits;
  readonly policy: Policy;
}

/** This thread's settings. */
export function threadSettings(): ThreadSettings {
  return { backends: getBackends(), limits: getLimits(), policy: Security.getPolicy() };
}

/** Takes on another thread's settings. */
export function adoptSettings({ backends, limits, policy }: ThreadSettings): void {
  setBackends(backends);
  setLimits(limits);
  Security.setPolicy(policy);
}
