import {
  type AlgorithmParameterSpec,
  type Key,
  type MacSpi,
  SecretKeySpec,
  type ServiceOf,
} from "@merlon/jce";

/** Derives a MAC's key from a password's, or returns undefined for a key to be used as it is. */
export type MacKeying = (key: Key, spec: AlgorithmParameterSpec | null) => Uint8Array | undefined;

function deriving(mac: MacSpi, name: string, keying: MacKeying): MacSpi {
  return {
    engineInit(key, spec) {
      const derived = keying(key, spec);
      if (!derived) return mac.engineInit(key, spec);
      const secret = new SecretKeySpec(derived, name);
      derived.fill(0);
      try {
        mac.engineInit(secret, null);
      } finally {
        secret.destroy();
      }
    },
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
