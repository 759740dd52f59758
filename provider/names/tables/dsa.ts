import { DSS_DER, DSS_PLAIN, EncodedKeyFactory } from "@merlon/asymmetric";
import {
  DSA_KEYS,
  DsaKeyPairGenerator,
  dsaParameters,
  dsaScheme,
  groupGenerator,
} from "@merlon/dsa/internal";
import type { Service } from "@merlon/jce";
import { type HashRow, RIPEMD160, SHA1 } from "@merlon/symmetric/digests";
import type { NameTable } from "./name_table.ts";
import { dssDigests, dssRows, NIST_SIGNATURES } from "./signature_names.ts";

const grade = "legacy";
const row = /* @__PURE__ */ dssRows(dsaScheme, grade);

const SHA1_NAMES = ["DSA", "DSAwithSHA1", "SHA/DSA", "1.2.840.10040.4.3", "1.3.14.3.2.27"];
const SUN_SHA1_NAMES = ["DSS", "SHAwithDSA", "SHA1/DSA", "SHA-1/DSA", "1.3.14.3.2.13"];

/** The aliases that both providers have. NIST numbers the digests after SHA-1 in our order. */
function aliasesOf(hash: HashRow): string[] {
  const arc = dssDigests().findIndex(({ name }) => name === hash.name);
  return hash === SHA1 ? SHA1_NAMES : arc > 0 ? [`${NIST_SIGNATURES}.${arc}`] : [];
}

function keyServices(): Service[] {
  const names = { algorithm: "DSA", aliases: DSA_KEYS.oids };
  return [
    { type: "KeyFactory", ...names, grade, create: () => new EncodedKeyFactory(DSA_KEYS) },
    { type: "KeyPairGenerator", ...names, grade, create: () => new DsaKeyPairGenerator() },
    { type: "AlgorithmParameters", ...names, create: dsaParameters },
    { type: "AlgorithmParameterGenerator", ...names, grade, create: () => groupGenerator("DSA") },
  ];
}

/** DSA. */
export const dsaTable: NameTable = {
  sunJce() {
    const provider = "SunJCE";
    return [
      row(["NONEwithDSA", "RawDSA"], { provider, encoding: DSS_DER }),
      row(["NONEwithDSAinP1363Format"], { provider, encoding: DSS_PLAIN }),
      ...dssDigests().flatMap((hash) => [
        row([`${hash.stem}withDSA`, ...aliasesOf(hash), ...hash === SHA1 ? SUN_SHA1_NAMES : []], {
          provider,
          hash,
          encoding: DSS_DER,
        }),
        row([`${hash.stem}withDSAinP1363Format`], { provider, hash, encoding: DSS_PLAIN }),
      ]),
      ...keyServices(),
    ];
  },
  bc() {
    const variant = { provider: "BC", encoding: DSS_DER } as const;
    return [
      row(["NONEwithDSA", "RawDSA"], variant),
      ...[...dssDigests(), RIPEMD160].map((hash) =>
        row([
          `${hash.stem}withDSA`,
          ...aliasesOf(hash),
          ...hash === SHA1 ? [] : [`${hash.stem}/DSA`],
        ], { ...variant, hash })
      ),
      ...dssDigests().map((hash) => {
        const older = hash.name.startsWith("SHA3") ? [] : [`${hash.stem}withDETDSA`];
        const names = [
          `${hash.stem}withDDSA`,
          ...older,
          ...hash === SHA1 ? ["DDSA", "DETDSA"] : [],
        ];
        return row(names, { ...variant, hash, isDeterministic: true });
      }),
      ...keyServices(),
    ];
  },
};
