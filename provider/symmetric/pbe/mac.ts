import type { AlgorithmParameterSpec, Key, MacSpi, ServiceOf } from "@merlon/jce";
import { withDerivedKey } from "./derivation.ts";

/** Derives a MAC's key from a password's. */
export type MacKeying = (key: Key, spec: AlgorithmParameterSpec | null) => Uint8Array;

function deriving(mac: MacSpi, name: string, keying: MacKeying): MacSpi {
  return {
    engineInit: (key, spec) =>
      withDerivedKey(keying(key, spec), name, (derived) => mac.engineInit(derived, null)),
    engineGetMacLength: () => mac.engineGetMacLength(),
    engineUpdate: (input) => mac.engineUpdate(input),
    engineDoFinal: () => mac.engineDoFinal(),
    engineReset: () => mac.engineReset(),
    engineGetBackend: () => mac.engineGetBackend?.() ?? "js",
    engineDestroy: () => mac.engineDestroy?.(),
  };
}

/** The same MAC, with `keying` between it and its keys. */
export function pbeMac(service: ServiceOf<"Mac">, keying: MacKeying): ServiceOf<"Mac"> {
  return { ...service, create: () => deriving(service.create(), service.algorithm, keying) };
}
