// BC's password keys work in its plain ciphers, MACs and wraps too. The key does the deriving, so
// that a bundle without passwords holds none of that code.

import type { AlgorithmParameterSpec, Key } from "@merlon/jce";
import type { Keying } from "./construction.ts";

/** The name of the method that only those keys have. */
export const INIT_SERVICE: unique symbol = /* @__PURE__ */ Symbol("initService");

/** The service that a key is given to. */
export interface KeyUse extends Pick<Keying, "name" | "namedKeySize"> {
  /** BC reads the key in a slightly different way in each. */
  readonly kind: "block" | "stream" | "mac" | "wrap";
  /** The size to which a key's own IV is cut, or filled with leading zeros. By default it is not. */
  readonly ivSize?: number;
}

/** A service's own `init`, for a key that is only bytes. It must not keep the key. */
export type PlainInit = (key: Key, spec: AlgorithmParameterSpec | null) => void;

/** What a cipher must report for decryption to derive the same key, given the IV in use. */
export type DerivedFrom = (iv: Uint8Array | null) => { name: string; spec: AlgorithmParameterSpec };

/** A key that brings an IV, or is derived at `init`. */
export interface DerivingKey extends Key {
  /** Calls `init` with the real key and parameters. Returns what it derived them from, if it did. */
  [INIT_SERVICE](
    use: KeyUse,
    spec: AlgorithmParameterSpec | null,
    init: PlainInit,
  ): DerivedFrom | undefined;
}

/** Whether a service under these rules must let the key derive. SunJCE reads only its bytes. */
export function derives(key: Key, { rules }: Pick<Keying, "rules">): key is DerivingKey {
  return INIT_SERVICE in key && rules !== "SunJCE";
}
