import { EncodedKeyFactory } from "@merlon/asymmetric";
import type { KeyPairGeneratorSpi, Service } from "@merlon/jce";
import { FUJISAKI, KOBARA_IMAI, POINTCHEVAL } from "@merlon/mceliece";
import {
  CCA2_KEYS,
  Cca2Cipher,
  cca2Generator,
  PLAIN_KEYS,
  PlainCipher,
  plainGenerator,
} from "@merlon/mceliece-jce/internal";
import type { NameTable } from "./name_table.ts";

const grade = "legacy";

function keyServices(
  { format, codec }: typeof PLAIN_KEYS | typeof CCA2_KEYS,
  generator: () => KeyPairGeneratorSpi,
  ciphers: string[],
): Service[] {
  const row = { algorithm: format.name, aliases: [...ciphers, format.oid], grade } as const;
  return [
    { type: "KeyFactory", ...row, create: () => new EncodedKeyFactory(codec) },
    { type: "KeyPairGenerator", ...row, create: generator },
  ];
}

/** The McEliece ciphers that Bouncy Castle 1.72 has in its provider "BCPQC". */
export const mcElieceTable: NameTable = {
  bc() {
    // In the order of their identifiers, which lie under that of their keys.
    const conversions = [FUJISAKI, POINTCHEVAL, KOBARA_IMAI];
    const cipher = { type: "Cipher", grade, modes: ["NONE"] } as const;
    return [
      ...keyServices(PLAIN_KEYS, plainGenerator, []),
      ...keyServices(CCA2_KEYS, cca2Generator, conversions.map(({ name }) => name)),
      {
        ...cipher,
        algorithm: "McEliece",
        aliases: ["McEliecePKCS", PLAIN_KEYS.format.oid],
        create: () => new PlainCipher(),
      },
      ...conversions.map((conversion, i) => ({
        ...cipher,
        algorithm: conversion.name,
        aliases: [`${CCA2_KEYS.format.oid}.${i + 1}`],
        create: () => new Cca2Cipher(conversion),
      })),
    ];
  },
};
