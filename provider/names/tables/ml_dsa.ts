import { EncodedKeyFactory, type ProviderName } from "@merlon/asymmetric";
import type { Service } from "@merlon/jce";
import {
  ML_DSA_44,
  ML_DSA_65,
  ML_DSA_87,
  mlDsaCodec,
  type MlDsaFamily,
  mlDsaGenerator,
  mlDsaScheme,
} from "@merlon/ml-dsa/internal";
import type { NameTable } from "./name_table.ts";
import { signature } from "./signature_names.ts";

function services(family: MlDsaFamily, aliases: string[]): Service[] {
  const row = { algorithm: family.name, aliases, grade: "recommended" } as const;
  const codec = mlDsaCodec(family);
  return [
    signature([family.name, ...aliases], mlDsaScheme(family), row.grade),
    { type: "KeyFactory", ...row, create: () => new EncodedKeyFactory(codec) },
    { type: "KeyPairGenerator", ...row, create: () => mlDsaGenerator(family) },
  ];
}

/** The services for all of `sets`, then those that are held to one. */
function scheme(provider: ProviderName, sets: MlDsaFamily["sets"], aliases: string[]): Service[] {
  return [
    ...services({ name: "ML-DSA", sets, provider }, aliases),
    ...sets.flatMap((set) => services({ name: set.name, sets: [set], provider }, [set.oid])),
  ];
}

/** ML-DSA. Like ML-KEM, it is in SunJCE as later JDKs have it. The first set is the default. */
export const mlDsaTable: NameTable = {
  sunJce: () => scheme("SunJCE", [ML_DSA_65, ML_DSA_44, ML_DSA_87], []),
  bc: () => scheme("BC", [ML_DSA_87, ML_DSA_44, ML_DSA_65], ["MLDSA"]),
};
