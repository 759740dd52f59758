import type * as NodeCrypto from "node:crypto";
import { isEnabled } from "./backends.ts";
import type { BlockTransform, WholeGcm, Work } from "./block_transform.ts";
import type { Bytes } from "./bytes.ts";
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

/** What a libcrypto offers, once it has given the known answers. */
export interface OpenSsl {
  /** Where it was loaded from. */
  readonly path: string;
  /** AES, and the jobs that it does faster than our own back ends. */
  readonly aes: {
    suits(work: Work, length: number): boolean;
    create(key: Uint8Array, forEncryption: boolean): BlockTransform;
  };
  /** ChaCha20-Poly1305 under whatever `key` holds at each call. */
  readonly chaChaPoly?: (key: Uint8Array) => WholeGcm;
  /** RSA's private operation under a key in PKCS #1's encoding. Its user checks its answers. */
  readonly rsa?: (encoded: Uint8Array, block: Uint8Array) => Bytes;
}

/** Where `useOpenSsl` leaves the library, so that no algorithm imports the code that calls it. */
export const loaded: { openSsl?: OpenSsl } = {};

/** The library that `useOpenSsl` has loaded, unless `native` is off. */
export function enabledOpenSsl(): OpenSsl | undefined {
  return isEnabled("native") ? loaded.openSsl : undefined;
}
