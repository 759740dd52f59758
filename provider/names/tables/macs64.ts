// BC's MACs over the older block ciphers.

import { CBCBlockCipherMac } from "@merlon/cbc-mac";
import { CFBBlockCipherMac } from "@merlon/cfb-mac";
import { CMac } from "@merlon/cmac";
import type { BlockCipher, LightweightMac } from "@merlon/core";
import { DESEngine } from "@merlon/des";
import { GCMBlockCipher } from "@merlon/gcm";
import { GMac } from "@merlon/gmac";
import { ISO9797Alg3Mac } from "@merlon/iso9797";
import type { Service } from "@merlon/jce";
import { ISO7816d4Padding } from "@merlon/paddings";
import { type BlockCipherRow, mac } from "@merlon/symmetric";
import { BLOWFISH, CAST6, DES, DESEDE, IDEA, RC2, RC5, SKIPJACK } from "./rows64.ts";

const PADDED = "WITHISO7816-4PADDING";

/** A MAC that may take an IV. In `names`, a star stands for the cipher's name. */
function chained(
  row: BlockCipherRow,
  names: string[],
  create: (engine: BlockCipher) => LightweightMac,
): Service {
  return mac({
    ...row,
    names: names.map((name) => name.replace("*", row.name.toUpperCase())),
    iv: "optional",
    create: () => create(row.createEngine()),
  });
}

function halfBlockMacs(row: BlockCipherRow): Service[] {
  return [
    chained(row, ["*MAC", "*"], (engine) => new CBCBlockCipherMac(engine)),
    chained(row, ["*MAC/CFB8", "*/CFB8"], (engine) => new CFBBlockCipherMac(engine)),
  ];
}

function fullBlockMacs(row: BlockCipherRow): Service[] {
  const padded = ["*MAC64", "*64", "*ISO9797ALG1MAC", "*ISO9797ALG1"].map((name) => name + PADDED);
  return [
    chained(row, ["*MAC64", "*64"], (engine) => new CBCBlockCipherMac(engine, 64)),
    chained(row, padded, (engine) => new CBCBlockCipherMac(engine, 64, new ISO7816d4Padding())),
  ];
}

function cmac(row: BlockCipherRow): Service {
  return mac({
    ...row,
    names: [`${row.name.toUpperCase()}CMAC`],
    create: () => new CMac(row.createEngine()),
  });
}

function retailMacs(): Service[] {
  const row = { ...DESEDE, createEngine: () => new DESEngine() };
  const names = ["ISO9797ALG3MAC", "ISO9797ALG3", "DESWITHISO9797", "DESISO9797MAC"];
  const padded = ["ISO9797ALG3", "ISO9797ALG3MAC"].map((name) => name + PADDED);
  return [
    chained(row, names, (engine) => new ISO9797Alg3Mac(engine)),
    chained(row, padded, (engine) => new ISO9797Alg3Mac(engine, new ISO7816d4Padding())),
  ];
}

/** The rows of all of them. */
export function bcMacs64(): Service[] {
  return [
    ...[DES, DESEDE, IDEA, RC2, RC5, SKIPJACK].flatMap(halfBlockMacs),
    ...[DES, DESEDE].flatMap(fullBlockMacs),
    ...[DES, DESEDE, BLOWFISH].map(cmac),
    ...retailMacs(),
    mac({
      ...CAST6,
      names: ["CAST6-GMAC", "CAST6GMAC"],
      iv: "nonce",
      create: () => new GMac(new GCMBlockCipher(CAST6.createEngine())),
    }),
  ];
}
