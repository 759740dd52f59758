// The services that need the tables of signatures, key agreements and their keys. A bundler keeps
// those tables only when a program uses one of these.

import * as jce from "@merlon/jce";
import { dhTable } from "@merlon/tables/dh";
import { dsaTable } from "@merlon/tables/dsa";
import { ecdsaTable } from "@merlon/tables/ecdsa";
import { edwardsTable } from "@merlon/tables/edwards";
import { mlDsaTable } from "@merlon/tables/ml-dsa";
import { rsaSignaturesTable } from "@merlon/tables/rsa-signatures";
import { optionalTables } from "./providers.ts";
import { withAllTables } from "./services.ts";

/** Adds those tables to the providers, and returns `service`. */
export function withSigningTables<Service>(service: Service): Service {
  for (
    const table of [rsaSignaturesTable, ecdsaTable, dsaTable, dhTable, edwardsTable, mlDsaTable]
  ) {
    optionalTables.add(table);
  }
  return withAllTables(service);
}

export const AlgorithmParameters: typeof jce.AlgorithmParameters =
  /* @__PURE__ */ withSigningTables(jce.AlgorithmParameters);
export const KeyAgreement: typeof jce.KeyAgreement = /* @__PURE__ */ withSigningTables(
  jce.KeyAgreement,
);
export const KeyFactory: typeof jce.KeyFactory = /* @__PURE__ */ withSigningTables(jce.KeyFactory);
export const KeyPairGenerator: typeof jce.KeyPairGenerator = /* @__PURE__ */ withSigningTables(
  jce.KeyPairGenerator,
);
export const Signature: typeof jce.Signature = /* @__PURE__ */ withSigningTables(jce.Signature);
