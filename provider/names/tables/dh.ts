import { EncodedKeyFactory, type ProviderName, SchemeAgreement } from "@merlon/asymmetric";
import { groupGenerator } from "@merlon/dsa/internal";
import { DHParameterSpec } from "@merlon/elgamal";
import { bindDh, DH_KEYS, DhKeyPairGenerator, dhParameters } from "@merlon/elgamal/internal";
import type { Service } from "@merlon/jce";
import type { NameTable } from "./name_table.ts";

function services(provider: ProviderName, algorithm: string, alias: string): Service[] {
  const names = { algorithm, aliases: [alias, ...DH_KEYS.oids] };
  const row = { ...names, grade: "legacy" } as const;
  return [
    { type: "KeyAgreement", ...row, create: () => new SchemeAgreement("DH", provider, bindDh) },
    { type: "KeyFactory", ...row, create: () => new EncodedKeyFactory(DH_KEYS) },
    { type: "KeyPairGenerator", ...row, create: () => new DhKeyPairGenerator() },
    { type: "AlgorithmParameters", ...names, create: dhParameters },
    {
      type: "AlgorithmParameterGenerator",
      ...row,
      create: () =>
        groupGenerator("DH", (group) => new DHParameterSpec(group.getP(), group.getG())),
    },
  ];
}

/** Diffie–Hellman over a prime field. */
export const dhTable: NameTable = {
  sunJce: () => services("SunJCE", "DiffieHellman", "DH"),
  bc: () => services("BC", "DH", "DiffieHellman"),
};
