import type { AlgorithmParametersSpi, Service } from "@merlon/jce";
import {
  aeadParameters,
  bcRc2Parameters,
  cast5Parameters,
  ideaParameters,
  iesParameters,
  ivParameters,
  oaepParameters,
  pbeParameters,
  PBES2_OID,
  pbes2Parameters,
  rc2Parameters,
} from "@merlon/parameters/internal";
import { pbes2Digests } from "@merlon/symmetric/digests";
import type { NameTable } from "./name_table.ts";

const AES = "2.16.840.1.101.3.4.1";
const ARIA = "1.2.410.200046.1.1";
const PKCS5 = "1.2.840.113549.1.5";
const PKCS12 = "1.2.840.113549.1.12.1";
const CHACHA20_POLY1305 = ["ChaCha20-Poly1305", "1.2.840.113549.1.9.16.3.18"];

function row([algorithm, ...aliases]: string[], create: () => AlgorithmParametersSpi): Service {
  return { type: "AlgorithmParameters", algorithm, aliases, create };
}

/** The object identifiers with these last numbers. */
function below(prefix: string, ...arcs: number[]): string[] {
  return arcs.map((arc) => `${prefix}.${arc}`);
}

function sunJce(): Service[] {
  const pbes2Names = pbes2Digests().flatMap(({ stem }) =>
    [128, 256].map((bits) => `PBEWithHmac${stem}AndAES_${bits}`)
  );
  const pbeNames = [
    ["PBEWithMD5AndDES", "PBE", `${PKCS5}.3`],
    ["PBEWithMD5AndTripleDES"],
    ["PBEWithSHA1AndRC4_128", `${PKCS12}.1`],
    ["PBEWithSHA1AndRC4_40", `${PKCS12}.2`],
    ["PBEWithSHA1AndDESede", `${PKCS12}.3`],
    ["PBEWithSHA1AndRC2_128", `${PKCS12}.5`],
    ["PBEWithSHA1AndRC2_40", `${PKCS12}.6`],
  ];
  return [
    row(["AES", AES], () => ivParameters(16)),
    ...[["DES"], ["DESede", "TripleDES"], ["Blowfish"]].map((names) =>
      row(names, () => ivParameters(8))
    ),
    row(CHACHA20_POLY1305, () => ivParameters(12)),
    row(["GCM"], () => aeadParameters({ tagSizes: { min: 12, max: 16 }, writesDefaults: true })),
    row(["RC2"], rc2Parameters),
    row(["OAEP"], () => oaepParameters({ writesDefaults: true })),
    row(["PBES2", PBES2_OID], () => pbes2Parameters()),
    ...pbes2Names.map((name) => row([name], () => pbes2Parameters(name))),
    ...pbeNames.map((names) => row(names, pbeParameters)),
  ];
}

/** The ciphers whose parameters in BC are an IV alone. */
function bcIvNames(): string[][] {
  const plain = [
    "CAST6",
    "RC5-64",
    "RC6",
    "Rijndael",
    "Serpent",
    "Skipjack",
    "SM4",
    "TEA",
    "Tnepres",
    "Twofish",
    "XChaCha20",
    "XChaCha20-Poly1305",
    "XTEA",
  ];
  return [
    ["AES", ...below(AES, 2, 22, 42)],
    ["ARIA", ...below(ARIA, 2, 7, 12)],
    ["Blowfish", "1.3.6.1.4.1.3029.1.1.2"],
    ["Camellia", ...below("1.2.392.200011.61.1.1.1", 2, 3, 4)],
    ["ChaCha7539", "ChaCha20", "ChaCha"],
    CHACHA20_POLY1305,
    ["DES", "1.3.14.3.2.7"],
    ["DESede", "TDEA", "1.2.840.113549.3.7"],
    [
      "DSTU7624",
      ...[128, 256, 512].map((bits) => `DSTU7624-${bits}`),
      ...below("1.2.804.2.1.1.1.1.1.3.5", 1, 2, 3),
    ],
    ["RC5", "RC5-32"],
    ["SEED", "1.2.410.200004.1.4"],
    ...plain.map((name) => [name]),
  ];
}

/** BC's PKCS #12 ciphers, under all the spellings that it has for their parameters. */
function pkcs12Names(): string[] {
  const aes = ["SHA", "SHA1", "SHA-1", "SHA256", "SHA-256"].flatMap((hash) =>
    [128, 192, 256].map((bits) => `PBEWith${hash}And${bits}BitAES-CBC-BC`)
  );
  const bare = ["2-KeyTripleDES", "3-KeyTripleDES", "IDEA", "Twofish"];
  const others = [
    ...bare.flatMap((name) => [name, `${name}-CBC`]),
    ...["128BitRC2-CBC", "40BitRC2-CBC", "128BitRC4", "40BitRC4", "RC2", "RC4"],
    ...["DES2Key-CBC", "DES3Key-CBC", "3KeyTripleDES"],
  ];
  return [
    ...aes,
    ...others.map((name) => `PBEWithSHAAnd${name}`),
    "PBEWithSHA1AndRC2",
    "PBEWithSHA1AndRC2-CBC",
    ...below(PKCS12, 1, 2, 3, 4, 5, 6),
    ...below("1.3.6.1.4.1.22554.1.1.2.1", 2, 22, 42),
    ...below("1.3.6.1.4.1.22554.1.2.1.2.1", 2, 22, 42),
  ];
}

function bc(): Service[] {
  // "GCM" also serves the other authenticated modes, up to Kalyna's with its 64-byte block.
  const aead = () => aeadParameters({ tagSizes: { min: 4, max: 64 }, writesDefaults: false });
  return [
    ...bcIvNames().map((names) => row(names, () => ivParameters())),
    row(["CAST5", "1.2.840.113533.7.66.10"], cast5Parameters),
    row(["IDEA", "1.3.6.1.4.1.188.7.1.1.2"], ideaParameters),
    row(["RC2", "1.2.840.113549.3.2"], bcRc2Parameters),
    row(["GCM", ...below(AES, 6, 26, 46)], aead),
    row(["CCM", ...below(AES, 7, 27, 47)], aead),
    row(["ARIAGCM", ...below(ARIA, 34, 35, 36)], aead),
    row(["ARIACCM", ...below(ARIA, 37, 38, 39)], aead),
    row(["OAEP", "1.2.840.113549.1.1.7"], () => oaepParameters({ writesDefaults: false })),
    row(["IES", "ECIES"], iesParameters),
    row(["PBKDF1", ...below(PKCS5, 1, 3, 4, 6, 10, 11), "PBEWithMD2AndRC2"], pbeParameters),
    row(["PBKDF2", `${PKCS5}.12`], pbeParameters),
    row(["PKCS12PBE", ...pkcs12Names(), "PBEWithSHA1AndTripleDES"], pbeParameters),
  ];
}

/** The encodings of ciphers' parameters. This table brings ASN.1 into a bundle; the ciphers' do not. */
export const parametersTable: NameTable = { sunJce, bc };
