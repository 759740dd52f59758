import { AESEngine } from "@merlon/aes";
import {
  EC_OID,
  EncodedKeyFactory,
  OneBlockCipher,
  type OneBlockRow,
  RSA_OID,
} from "@merlon/asymmetric";
import type { Grade } from "@merlon/core";
import { DESedeEngine } from "@merlon/desede";
import { EcKeyPairGenerator, ecKeys, ecParameters } from "@merlon/ec/internal";
import { EciesCipher, type EciesVariant } from "@merlon/ecies";
import {
  ELGAMAL_KEYS,
  ELGAMAL_OID,
  ElGamalKeyPairGenerator,
  elGamalParameters,
  openElGamal,
} from "@merlon/elgamal/internal";
import { Provider, type Service } from "@merlon/jce";
import { lowerGrade } from "@merlon/jce/internal";
import { openRsa, RSA_KEYS, RsaKeyPairGenerator } from "@merlon/rsa/internal";
import { digestsTable } from "./digests.ts";
import { SHA1, sha2Rows } from "@merlon/symmetric/digests";
import type { NameTable } from "./name_table.ts";

type ProviderName = OneBlockRow["provider"];

const RSA_OAEP_OID = "1.2.840.113549.1.1.7";
const X500_RSA_OID = "2.5.8.1.1";

const PADDINGS = [
  "OAEPWithSHA-256AndMGF1Padding",
  "OAEPWithSHA-384AndMGF1Padding",
  "OAEPWithSHA-512AndMGF1Padding",
  "OAEPWithSHA-224AndMGF1Padding",
  "OAEPWithSHA-1AndMGF1Padding",
  "OAEPPadding",
  "PKCS1Padding",
  "NoPadding",
];

/** OAEP's digests come from a table of their own, whatever providers and policy are in force. */
const digests = /* @__PURE__ */ new Provider("OAEP", "1", "", () => digestsTable.bc!());

function oneBlockCipher(
  [algorithm, ...aliases]: string[],
  grade: Grade,
  settings: Omit<OneBlockRow, "createDigest">,
): Service {
  const row: OneBlockRow = {
    ...settings,
    createDigest: (name) => digests.getService("MessageDigest", name)?.create(),
  };
  const listing = { modes: row.modes, paddings: PADDINGS };
  return {
    type: "Cipher",
    algorithm,
    aliases,
    grade,
    ...listing,
    create: () => new OneBlockCipher(row),
  };
}

function rsa(provider: ProviderName): Service[] {
  const isBc = provider === "BC";
  const modes = isBc ? ["NONE", "ECB", "1", "2"] : ["ECB"];
  const cipher = (padding: string, ...names: string[]) =>
    oneBlockCipher(names, "recommended", { name: "RSA", provider, padding, modes, open: openRsa });
  const aliases = isBc ? RSA_KEYS.oids : ["1.2.840.113549.1.1", RSA_OID];
  const row = { algorithm: "RSA", aliases, grade: "recommended" } as const;
  return [
    cipher(isBc ? "NoPadding" : "PKCS1Padding", "RSA"),
    ...isBc
      ? [cipher("PKCS1Padding", RSA_OID, X500_RSA_OID), cipher("OAEPPadding", RSA_OAEP_OID)]
      : [],
    { type: "KeyFactory", ...row, create: () => new EncodedKeyFactory(RSA_KEYS) },
    { type: "KeyPairGenerator", ...row, create: () => new RsaKeyPairGenerator() },
  ];
}

function ec(provider: ProviderName): Service[] {
  const aliases = provider === "BC"
    ? [EC_OID, "ECIES", "ECDH", "ECDSA"]
    : [EC_OID, "EllipticCurve"];
  const row = { algorithm: "EC", aliases, grade: "recommended" } as const;
  return [
    { type: "KeyFactory", ...row, create: () => new EncodedKeyFactory(ecKeys(provider)) },
    { type: "KeyPairGenerator", ...row, create: () => new EcKeyPairGenerator(provider) },
    {
      type: "AlgorithmParameters",
      algorithm: "EC",
      aliases: [EC_OID],
      create: () => ecParameters(provider),
    },
  ];
}

function elGamal(): Service[] {
  const names = { algorithm: "ElGamal", aliases: [ELGAMAL_OID] };
  const row = { ...names, grade: "legacy" } as const;
  return [
    oneBlockCipher(["ElGamal"], "legacy", {
      name: "ElGamal",
      provider: "BC",
      padding: "NoPadding",
      modes: ["NONE", "ECB"],
      open: openElGamal,
    }),
    { type: "KeyFactory", ...row, create: () => new EncodedKeyFactory(ELGAMAL_KEYS) },
    { type: "KeyPairGenerator", ...row, create: () => new ElGamalKeyPairGenerator() },
    { type: "AlgorithmParameters", ...names, create: elGamalParameters },
  ];
}

const IES_CIPHERS: [name: string, grade: Grade, cipher: EciesVariant["cipher"]][] = [
  ["", "recommended", undefined],
  ["AES-CBC", "recommended", {
    blockSize: 16,
    keyBits: [128, 192, 256],
    create: () => new AESEngine(),
  }],
  ["DESEDE-CBC", "legacy", { blockSize: 8, keyBits: [128, 192], create: () => new DESedeEngine() }],
];

function ecies(): Service[] {
  const hashes = [SHA1, ...sha2Rows().filter(({ size }) => size >= 32)];
  return hashes.flatMap((hash) =>
    IES_CIPHERS.map(([name, grade, cipher]): Service => ({
      type: "Cipher",
      algorithm: `ECIESwith${hash.stem}${name && `and${name}`}`,
      aliases: hash === SHA1 ? [`ECIES${name && `with${name}`}`] : [],
      grade: lowerGrade(grade, hash === SHA1 ? "legacy" : "recommended"),
      create: () => new EciesCipher({ createDigest: hash.create, cipher }),
    }))
  );
}

/** RSA, EC, ElGamal and ECIES. The JDK's providers "SunRsaSign" and "SunEC" count as SunJCE. */
export const publicKeyTable: NameTable = {
  sunJce: () => [...rsa("SunJCE"), ...ec("SunJCE")],
  bc: () => [...rsa("BC"), ...ec("BC"), ...elGamal(), ...ecies()],
};
