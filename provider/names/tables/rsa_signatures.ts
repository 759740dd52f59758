import { EncodedKeyFactory, type ProviderName } from "@merlon/asymmetric";
import type { Service } from "@merlon/jce";
import {
  ANY_RSA_KEYS,
  pkcs1Scheme,
  PSS_KEYS,
  PSS_OID,
  pssKeyType,
  pssParameters,
  pssScheme,
  RsaKeyPairGenerator,
} from "@merlon/rsa/internal";
import { allDigests, type HashRow, jdkDigests } from "@merlon/symmetric/digests";
import type { NameTable } from "./name_table.ts";
import { NIST_SIGNATURES, signature } from "./signature_names.ts";

const PKCS1 = "1.2.840.113549.1.1";
const grade = "recommended";

/** The digests that PKCS #1 v1.5 is paired with, and the identifiers of each pairing. */
function pkcs1Oids(): Record<string, string[]> {
  return {
    "MD2": [`${PKCS1}.2`],
    "MD4": [`${PKCS1}.3`],
    "MD5": [`${PKCS1}.4`],
    "SHA-1": [`${PKCS1}.5`, "1.3.14.3.2.29"],
    "SHA-224": [`${PKCS1}.14`],
    "SHA-256": [`${PKCS1}.11`],
    "SHA-384": [`${PKCS1}.12`],
    "SHA-512": [`${PKCS1}.13`],
    "SHA-512/224": [`${PKCS1}.15`],
    "SHA-512/256": [`${PKCS1}.16`],
    "SHA3-224": [`${NIST_SIGNATURES}.13`],
    "SHA3-256": [`${NIST_SIGNATURES}.14`],
    "SHA3-384": [`${NIST_SIGNATURES}.15`],
    "SHA3-512": [`${NIST_SIGNATURES}.16`],
    "RIPEMD160": ["1.3.36.3.3.1.2"],
  };
}

/** BC writes "SHA512(224)" for "SHA512/224", and has a second name for RIPEMD. */
function bcStems({ stem }: HashRow): string[] {
  return [...new Set([stem.replace(/\/(\d+)/, "($1)"), stem.replace("RIPEMD", "RMD")])]
    .filter((name) => !name.includes("/"));
}

function pssServices(provider: ProviderName, parameterNames: string[]): Service[] {
  const isBc = provider === "BC";
  const row = {
    algorithm: "RSASSA-PSS",
    aliases: isBc ? [PSS_OID] : [PSS_OID, "PSS"],
    grade,
  } as const;
  const [algorithm, ...aliases] = parameterNames;
  // BC's factory takes both types of key. One that it makes from bare numbers is a plain RSA key.
  const keys = isBc ? ANY_RSA_KEYS : PSS_KEYS;
  return [
    signature([row.algorithm, PSS_OID, isBc ? "RSAPSS" : "PSS"], pssScheme({ provider }), grade),
    { type: "KeyFactory", ...row, create: () => new EncodedKeyFactory(keys) },
    { type: "KeyPairGenerator", ...row, create: () => new RsaKeyPairGenerator(pssKeyType) },
    { type: "AlgorithmParameters", algorithm, aliases, create: pssParameters },
  ];
}

function bcPkcs1(hash: HashRow, oids: string[]): Service {
  const names = bcStems(hash).flatMap((
    stem,
  ) => [`${stem}withRSA`, `${stem}withRSAEncryption`, `${stem}/RSA`]);
  return signature([...names, ...oids], pkcs1Scheme("BC", hash), grade, hash);
}

function bcPssNames(hash: HashRow): string[] {
  return ["RSAandMGF1", "RSA/PSS", "RSASSA-PSS"].map((name) => `${bcStems(hash)[0]}with${name}`);
}

/** RSA signatures in PKCS #1 v1.5 and PSS, and the keys and parameters of RSASSA-PSS. */
export const rsaSignaturesTable: NameTable = {
  sunJce() {
    const oids = pkcs1Oids();
    return [
      signature(["NONEwithRSA"], pkcs1Scheme("SunJCE"), "legacy"),
      ...jdkDigests().map((hash) =>
        signature(
          [`${hash.stem}withRSA`, ...oids[hash.name]],
          pkcs1Scheme("SunJCE", hash),
          grade,
          hash,
        )
      ),
      ...pssServices("SunJCE", ["RSASSA-PSS", "PSS", PSS_OID]),
    ];
  },
  bc() {
    const provider = "BC";
    const oids = pkcs1Oids();
    const hashes = allDigests().filter(({ name }) => name in oids);
    const pssHashes = hashes.filter(({ name }) => !name.startsWith("MD"));
    const rawPss = [
      "NONEwithRSASSA-PSS",
      "NONEwithRSAandMGF1",
      "NONEwithRSAPSS",
      "RAWRSASSA-PSS",
      "RAWRSAPSS",
    ];
    return [
      signature(["NONEwithRSA", "RSA", "RAWRSA"], pkcs1Scheme(provider), "legacy"),
      ...hashes.map((hash) => bcPkcs1(hash, oids[hash.name])),
      signature(rawPss, pssScheme({ provider, isRaw: true }), "legacy"),
      ...pssHashes.map((hash) =>
        signature(bcPssNames(hash), pssScheme({ provider, hash }), grade, hash)
      ),
      ...pssServices(provider, ["PSS", "RSASSA-PSS", "RSAPSS", PSS_OID]),
    ];
  },
};
