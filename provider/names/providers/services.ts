// Each service, tied to the tables that it needs. A bundler keeps a line only if the program uses
// its service, and so drops the tables that no remaining line names.

import * as jce from "@merlon/jce";
import * as pki from "@merlon/pki/services";
import * as ciphers from "@merlon/tables/groups/ciphers";
import * as hashing from "@merlon/tables/groups/hashing";
import * as signing from "@merlon/tables/groups/signing";
import * as stores from "@merlon/tables/groups/stores";
import type { NameTable } from "@merlon/tables/name-table";
import * as providers from "./providers.ts";

const added = /* @__PURE__ */ new Set<object>();

/** Registers the providers, once, adds some groups of tables to them, and returns `service`. */
function withTables<Service>(service: Service, ...groups: Record<string, NameTable>[]): Service {
  if (providers.tables.size === 0) {
    for (const provider of [new providers.SunJCE(), new providers.BouncyCastleProvider()]) {
      jce.Security.removeProvider(provider.getName()); // A slim one gives way to the whole.
      jce.Security.addProvider(provider);
    }
  }
  for (const group of [ciphers, ...groups]) {
    if (!added.has(group)) Object.values(group).forEach((table) => providers.tables.add(table));
    added.add(group);
  }
  return service;
}

export const AlgorithmParameterGenerator: typeof jce.AlgorithmParameterGenerator =
  /* @__PURE__ */ withTables(jce.AlgorithmParameterGenerator, signing);
export const AlgorithmParameters: typeof jce.AlgorithmParameters = /* @__PURE__ */ withTables(
  jce.AlgorithmParameters,
  signing,
);
export const Cipher: typeof jce.Cipher = /* @__PURE__ */ withTables(jce.Cipher);
export const KEM: typeof jce.KEM = /* @__PURE__ */ withTables(jce.KEM);
export const KeyAgreement: typeof jce.KeyAgreement = /* @__PURE__ */ withTables(
  jce.KeyAgreement,
  signing,
);
export const KeyFactory: typeof jce.KeyFactory = /* @__PURE__ */ withTables(
  jce.KeyFactory,
  signing,
);
export const KeyGenerator: typeof jce.KeyGenerator = /* @__PURE__ */ withTables(
  jce.KeyGenerator,
  hashing,
);
export const KeyPairGenerator: typeof jce.KeyPairGenerator = /* @__PURE__ */ withTables(
  jce.KeyPairGenerator,
  signing,
);
export const Mac: typeof jce.Mac = /* @__PURE__ */ withTables(jce.Mac, hashing);
export const MessageDigest: typeof jce.MessageDigest = /* @__PURE__ */ withTables(
  jce.MessageDigest,
  hashing,
);
export const SecretKeyFactory: typeof jce.SecretKeyFactory = /* @__PURE__ */ withTables(
  jce.SecretKeyFactory,
  hashing,
);
export const SecureRandom: typeof jce.SecureRandom = /* @__PURE__ */ withTables(jce.SecureRandom);
export const Security: typeof jce.Security = /* @__PURE__ */ withTables(
  jce.Security,
  hashing,
  signing,
  stores,
);
export const Signature: typeof jce.Signature = /* @__PURE__ */ withTables(jce.Signature, signing);

export const CertificateFactory: typeof pki.CertificateFactory = /* @__PURE__ */ withTables(
  pki.CertificateFactory,
  signing,
  stores,
);
export const KeyStore: typeof pki.KeyStore = /* @__PURE__ */ withTables(
  pki.KeyStore,
  signing,
  stores,
);

export const BouncyCastleProvider: typeof providers.BouncyCastleProvider =
  /* @__PURE__ */ withTables(providers.BouncyCastleProvider, hashing, signing, stores);
export const SunJCE: typeof providers.SunJCE = /* @__PURE__ */ withTables(
  providers.SunJCE,
  hashing,
  signing,
  stores,
);
