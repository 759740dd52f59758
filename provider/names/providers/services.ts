// Each service, tied to the registration of the providers. A bundler keeps the registration when a
// program uses a service, and drops every table when it uses none.

import * as jce from "@merlon/jce";
import { BouncyCastleProvider, SunJCE } from "./providers.ts";

let registered = false;

/** Registers the providers, once, and returns `service`. */
export function withAllTables<Service>(service: Service): Service {
  for (const provider of registered ? [] : [new SunJCE(), new BouncyCastleProvider()]) {
    jce.Security.removeProvider(provider.getName()); // A slim one gives way to the whole.
    jce.Security.addProvider(provider);
  }
  registered = true;
  return service;
}

export const Cipher: typeof jce.Cipher = /* @__PURE__ */ withAllTables(jce.Cipher);
export const KEM: typeof jce.KEM = /* @__PURE__ */ withAllTables(jce.KEM);
export const KeyGenerator: typeof jce.KeyGenerator = /* @__PURE__ */ withAllTables(
  jce.KeyGenerator,
);
export const Mac: typeof jce.Mac = /* @__PURE__ */ withAllTables(jce.Mac);
export const MessageDigest: typeof jce.MessageDigest = /* @__PURE__ */ withAllTables(
  jce.MessageDigest,
);
export const SecretKeyFactory: typeof jce.SecretKeyFactory = /* @__PURE__ */ withAllTables(
  jce.SecretKeyFactory,
);
export const SecureRandom: typeof jce.SecureRandom = /* @__PURE__ */ withAllTables(
  jce.SecureRandom,
);
export const Security: typeof jce.Security = /* @__PURE__ */ withAllTables(jce.Security);
