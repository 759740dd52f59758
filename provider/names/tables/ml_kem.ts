import { EncodedKeyFactory } from "@merlon/asymmetric";
import type { Grade } from "@merlon/core";
import type { Service } from "@merlon/jce";
import {
  codecOf,
  generatorSpi,
  kemKeyGenerator,
  kemSpi,
  KemWrapCipher,
  type KeyFamily,
  KYBER,
  KyberCipher,
  ML_KEM,
  withKtsParameters,
} from "@merlon/lattice-kem/internal";
import type { NameTable } from "./name_table.ts";

function services(family: KeyFamily, grade: Grade, aliases: string[]): Service[] {
  const row = { algorithm: family.name, aliases, grade };
  const codec = codecOf(family);
  return [
    { type: "KEM", ...row, create: () => kemSpi(codec) },
    { type: "KeyFactory", ...row, create: () => new EncodedKeyFactory(codec) },
    { type: "KeyPairGenerator", ...row, create: () => generatorSpi(family) },
  ];
}

/** BC's `KEM` takes a KDF, and it has two more ways to ML-KEM from before Java had `KEM`. */
function bcServices(family: KeyFamily, grade: Grade, aliases: string[]): Service[] {
  const row = { algorithm: family.name, aliases, grade };
  const kem = kemSpi(codecOf(family));
  return [
    ...services(family, grade, aliases).filter(({ type }) => type !== "KEM"),
    { type: "KEM", ...row, create: () => withKtsParameters(kem) },
    { type: "KeyGenerator", ...row, create: () => kemKeyGenerator(kem) },
    { type: "Cipher", ...row, create: () => new KemWrapCipher(kem) },
  ];
}

/** The services of a scheme, then those that are held to one of its parameter sets. */
function scheme(
  family: KeyFamily,
  grade: Grade,
  aliases: string[] = [],
  rows = services,
): Service[] {
  return [
    ...rows(family, grade, aliases),
    ...family.variants.flatMap((variant) =>
      rows({ ...family, name: variant.name, variants: [variant] }, grade, [variant.oid])
    ),
  ];
}

/** ML-KEM, round-3 Kyber, and the Kyber cipher, which takes the keys of both. */
export const mlKemTable: NameTable = {
  sunJce: () => scheme({ ...ML_KEM, label: "ML-KEM" }, "recommended"),
  bc: () => [
    ...scheme(ML_KEM, "recommended", ["MLKEM"], bcServices),
    ...scheme(KYBER, "legacy", ["CRYSTALS-Kyber", "1.3.6.1.4.1.22554.5.6"]),
    {
      type: "Cipher",
      algorithm: "Kyber",
      aliases: ["CRYSTALS-Kyber"],
      grade: "recommended",
      modes: ["NONE"],
      paddings: ["ZeroPadding"],
      create: () => new KyberCipher(),
    },
  ],
};
