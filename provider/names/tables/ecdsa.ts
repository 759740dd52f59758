import { DSS_DER, DSS_PLAIN, type ProviderName, SchemeAgreement } from "@merlon/asymmetric";
import { bindEcdh, ecdsaScheme } from "@merlon/ec/internal";
import type { Service } from "@merlon/jce";
import { type HashRow, RIPEMD160, SHA1 } from "@merlon/symmetric/digests";
import type { NameTable } from "./name_table.ts";
import { dssDigests, dssRows, NIST_SIGNATURES } from "./signature_names.ts";

const X962 = "1.2.840.10045.4";
const BSI = "0.4.0.127.0.7.1.1.4.1";

/** For each digest, the identifiers of the signature in DER and in BC's plain form. */
function oidsOf({ name }: HashRow): string[] {
  return {
    "SHA-1": [`${X962}.1`, `${BSI}.1`],
    "SHA-224": [`${X962}.3.1`, `${BSI}.2`],
    "SHA-256": [`${X962}.3.2`, `${BSI}.3`],
    "SHA-384": [`${X962}.3.3`, `${BSI}.4`],
    "SHA-512": [`${X962}.3.4`, `${BSI}.5`],
    "SHA3-224": [`${NIST_SIGNATURES}.9`, `${BSI}.8`],
    "SHA3-256": [`${NIST_SIGNATURES}.10`, `${BSI}.9`],
    "SHA3-384": [`${NIST_SIGNATURES}.11`, `${BSI}.10`],
    "SHA3-512": [`${NIST_SIGNATURES}.12`, `${BSI}.11`],
    "RIPEMD160": ["1.3.36.3.3.2.2", `${BSI}.6`],
  }[name]!;
}

const row = /* @__PURE__ */ dssRows(ecdsaScheme, "recommended");

/** What both providers have under the same names. */
function common(provider: ProviderName): Service[] {
  const rawRow = dssRows(ecdsaScheme, "legacy");
  return [
    rawRow(["NONEwithECDSA"], { provider, encoding: DSS_DER }),
    rawRow(["NONEwithECDSAinP1363Format"], { provider, encoding: DSS_PLAIN }),
    ...dssDigests().map((hash) =>
      row([`${hash.stem}withECDSAinP1363Format`], { provider, hash, encoding: DSS_PLAIN })
    ),
    {
      type: "KeyAgreement",
      algorithm: "ECDH",
      grade: "recommended",
      create: () => new SchemeAgreement("ECDH", provider, bindEcdh),
    },
  ];
}

function bcForms(hash: HashRow): Service[] {
  const variant = { provider: "BC", hash } as const;
  const [derOid, plainOid] = oidsOf(hash);
  const spelt = (scheme: string) => [`${hash.stem}with${scheme}`, `${hash.stem}/${scheme}`];
  const bare = hash === SHA1 ? ["ECDSA", "ECDSAwithSHA1", "1.3.36.3.3.2.1"] : [];
  return [
    row([...spelt("ECDSA"), ...bare, derOid], { ...variant, encoding: DSS_DER }),
    row([...spelt("PLAIN-ECDSA"), plainOid], { ...variant, encoding: DSS_PLAIN }),
  ];
}

function bcDeterministic(hash: HashRow): Service {
  const names = [`${hash.stem}withECDDSA`];
  if (!hash.name.startsWith("SHA3")) names.push(`${hash.stem}withDETECDSA`);
  if (hash === SHA1) names.push("ECDDSA", "DETECDSA");
  return row(names, { provider: "BC", hash, encoding: DSS_DER, isDeterministic: true });
}

/** ECDSA and ECDH. Their keys are in `publicKeyTable`. */
export const ecdsaTable: NameTable = {
  sunJce: () => [
    ...dssDigests().map((hash) =>
      row([`${hash.stem}withECDSA`, oidsOf(hash)[0]], {
        provider: "SunJCE",
        hash,
        encoding: DSS_DER,
      })
    ),
    ...common("SunJCE"),
  ],
  bc: () => [
    ...[...dssDigests(), RIPEMD160].flatMap(bcForms),
    ...dssDigests().map(bcDeterministic),
    ...common("BC"),
  ],
};
