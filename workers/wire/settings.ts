// The settings that hold for a whole thread. Each task runs under those of its call. A new setting
// needs only a line in the interface and in each of the two functions after it.

import {
  type Backend,
  getBackends,
  getLimits,
  type Limits,
  setBackends,
  setLimits,
} from "@merlon/core";
import { loaded } from "@merlon/core/internal";
import { useOpenSsl } from "@merlon/core/openssl";
import { type Policy, Security } from "@merlon/providers";
import { packProvider, unpackProvider } from "./providers.ts";

/** Plain data only. */
export interface ThreadSettings {
  readonly backends: Backend[];
  /** The path of the library that `useOpenSsl` has loaded. */
  readonly openSsl: string | undefined;
  readonly limits: Limits;
  readonly policy: Policy;
  /** The registered providers in order, with undefined for each that workers do not have. */
  readonly providers: (string | undefined)[];
}

/** This thread's settings. It runs for every call, so it must be cheap. */
export function threadSettings(): ThreadSettings {
  return {
    backends: getBackends(),
    openSsl: loaded.openSsl?.path,
    limits: getLimits(),
    policy: Security.getPolicy(),
    providers: Security.getProviders().map(packProvider),
  };
}

/** Takes on another thread's settings. A worker calls it before a task whose settings are new. */
export function adoptSettings(settings: ThreadSettings): void {
  const { backends, openSsl, limits, policy, providers } = settings;
  setBackends(backends);
  if (openSsl) useOpenSsl(openSsl); // A worker without the permission gives the same bytes.
  setLimits(limits);
  Security.setPolicy(policy);
  for (const provider of Security.getProviders()) Security.removeProvider(provider.getName());
  for (const name of providers) if (name) Security.addProvider(unpackProvider(name));
}

/** Compares settings, or any part of them. */
export function isSameSetting(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return a === b;
  if (Array.isArray(a)) {
    return a.length === (b as unknown[]).length && a.every((x, i) => x === (b as unknown[])[i]);
  }
  for (const name in a) if (!isSameSetting(a[name as never], b[name as never])) return false;
  return true;
}
