import type * as NodeCrypto from "node:crypto";
import { isEnabled } from "./backends.ts";
import { lazy } from "./lazy.ts";

/** The host's `node:crypto`. */
export type HostCrypto = typeof NodeCrypto;

/** The most bytes that go to the host in one call: it takes their number as a C `int`. */
export const HOST_CALL_LIMIT = 0x7fff_0000;

interface Globals {
  process?: { getBuiltinModule?(name: string): unknown };
}

/** One of the host's `node:` modules, if it has it. A static import would break browsers. */
export function builtinModule<T>(name: string): T | undefined {
  return (globalThis as Globals).process?.getBuiltinModule?.(name) as T | undefined;
}

/**
 * Guards one use of the host's crypto. Hosts lack algorithms and have shipped wrong answers, so
 * `knownAnswerHolds` runs once, before the first use.
 *
 * @returns a function that gives the module, or undefined if `native` is off or the check failed.
 */
export function hostFeature(
  knownAnswerHolds: (host: HostCrypto) => boolean,
): () => HostCrypto | undefined {
  const checked = lazy(() => {
    try {
      const host = builtinModule<HostCrypto>("node:crypto");
      return host && knownAnswerHolds(host) ? host : undefined;
    } catch {
      return undefined; // The host refuses the algorithm.
    }
  });
  return () => isEnabled("native") ? checked() : undefined;
}
