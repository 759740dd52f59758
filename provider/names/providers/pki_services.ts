// The services whose table a bundler keeps only when a program uses one of them.

import * as pki from "@merlon/pki/services";
import { pkiTable } from "@merlon/tables/pki";
import { optionalTables } from "./providers.ts";
import { withSigningTables } from "./signing_services.ts";

function withPkiTable<Service>(service: Service): Service {
  optionalTables.add(pkiTable);
  return withSigningTables(service);
}

export const CertificateFactory: typeof pki.CertificateFactory = /* @__PURE__ */ withPkiTable(
  pki.CertificateFactory,
);
export const KeyStore: typeof pki.KeyStore = /* @__PURE__ */ withPkiTable(pki.KeyStore);
