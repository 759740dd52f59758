import type { StoreType } from "@merlon/asymmetric";
import type { KeyStoreSpi, Service } from "@merlon/jce";
import {
  bksStore,
  certificatesIn,
  jdkStore,
  pkcs12Store,
  STORE_GRADES,
} from "@merlon/pki/internal";
import type { NameTable } from "./name_table.ts";

function certificates(provider: "SunJCE" | "BC"): Service {
  return {
    type: "CertificateFactory",
    algorithm: "X.509",
    aliases: ["X509"],
    create: () => ({ engineGenerateCertificates: (file) => certificatesIn(file, provider) }),
  };
}

function store(algorithm: StoreType, create: () => KeyStoreSpi, ...aliases: string[]): Service {
  return { type: "KeyStore", algorithm, aliases, grade: STORE_GRADES[algorithm], create };
}

/**
 * Certificates and key stores. They take their keys, signatures and older password schemes from the
 * other tables.
 */
export const pkiTable: NameTable = {
  sunJce: () => [
    certificates("SunJCE"),
    ...(["PKCS12", "JKS", "JCEKS"] as const).map((type) => store(type, () => jdkStore(type))),
  ],
  bc: () => [
    certificates("BC"),
    store("PKCS12", () => pkcs12Store("BC"), "BCPKCS12", "PKCS12-DEF"),
    ...(["BKS", "BKS-V1"] as const).map((type) => store(type, () => bksStore(type))),
  ],
};
