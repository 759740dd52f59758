import { type StoreType, storeTypeOf } from "@merlon/asymmetric";
import type { Grade } from "@merlon/core";
import type { KeyStoreSpi } from "@merlon/jce";
import { enforcePolicy } from "@merlon/jce/internal";
import { jksStore } from "./jks.ts";
import { pkcs12Store } from "./pkcs12.ts";

/** How far each format can be trusted, with the protection that Merlon gives a new store. */
export const STORE_GRADES: Readonly<Record<StoreType, Grade>> = {
  "PKCS12": "recommended",
  "BKS": "legacy",
  "JCEKS": "broken",
  "JKS": "broken",
  "BKS-V1": "broken",
};

/** As in the JDK, JKS and PKCS12 open each other's files, and write back the format that they read. */
export function jdkStore(type: "JKS" | "JCEKS" | "PKCS12"): KeyStoreSpi {
  if (type === "JCEKS") return jksStore(type);
  const create = (format: typeof type) =>
    format === "JKS" ? jksStore(format) : pkcs12Store("SunJCE");
  let current = create(type);
  return {
    engineLoad(file, password) {
      const found = file && storeTypeOf(file);
      const format = found === "JKS" || found === "PKCS12" ? found : type;
      enforcePolicy(format, STORE_GRADES[format]);
      const next = create(format);
      const entries = next.engineLoad(file, password);
      current = next;
      return entries;
    },
    engineStore: (...all) => current.engineStore(...all),
    engineProtect: (...all) => current.engineProtect(...all),
    engineRecover: (...all) => current.engineRecover(...all),
    engineAliasCase: () => "lowered",
  };
}
