import { CBCBlockCipherMac } from "@merlon/cbc-mac";
import { DESEngine } from "@merlon/des";
import { ISO9797Alg3Mac } from "@merlon/iso9797";
import type { Service } from "@merlon/jce";
import { ISO7816d4Padding } from "@merlon/paddings";
import { blockCipher, type BlockCipherRow, keyGenerator } from "@merlon/symmetric";
import { bcBlockCipher, bcCbcOid } from "./bc_cipher.ts";
import { chainedMac, cmac, halfBlockMacs } from "./block_macs.ts";
import { desKeyFactory } from "./des_factories.ts";
import {
  DES_KEYS,
  DESEDE3_KEYS,
  DESEDE_KEYS,
  SUN_DES_KEYS,
  SUN_DESEDE_KEYS,
} from "./des_generators.ts";
import { DES, DESEDE, SUN_DES, SUN_DESEDE } from "./des_rows.ts";
import { SUN } from "./modes.ts";
import type { NameTable } from "./name_table.ts";

export { DES, DESEDE };

const PADDED = "WITHISO7816-4PADDING";

function fullBlockMacs(row: BlockCipherRow): Service[] {
  const padded = ["*MAC64", "*64", "*ISO9797ALG1MAC", "*ISO9797ALG1"].map((name) => name + PADDED);
  return [
    chainedMac(row, ["*MAC64", "*64"], (engine) => new CBCBlockCipherMac(engine, 64)),
    chainedMac(row, padded, (engine) => new CBCBlockCipherMac(engine, 64, new ISO7816d4Padding())),
  ];
}

function retailMacs(): Service[] {
  const row = { ...DESEDE, createEngine: () => new DESEngine() };
  const names = ["ISO9797ALG3MAC", "ISO9797ALG3", "DESWITHISO9797", "DESISO9797MAC"];
  const padded = ["ISO9797ALG3", "ISO9797ALG3MAC"].map((name) => name + PADDED);
  return [
    chainedMac(row, names, (engine) => new ISO9797Alg3Mac(engine)),
    chainedMac(row, padded, (engine) => new ISO9797Alg3Mac(engine, new ISO7816d4Padding())),
  ];
}

function sunJce(): Service[] {
  const modes = Object.values(SUN);
  return [
    blockCipher(SUN_DES, modes),
    keyGenerator(SUN_DES_KEYS),
    desKeyFactory(DES, "SunJCE"),
    blockCipher(SUN_DESEDE, modes, ["DESede", "TripleDES"]),
    keyGenerator(SUN_DESEDE_KEYS, ["DESede", "TripleDES"]),
    desKeyFactory(DESEDE, "SunJCE", ["TripleDES"]),
  ];
}

function bc(): Service[] {
  return [
    ...bcBlockCipher(DES, DES_KEYS),
    ...bcCbcOid(DES, DES_KEYS, "1.3.14.3.2.7"),
    desKeyFactory(DES, "BC"),
    ...bcBlockCipher(DESEDE, DESEDE_KEYS, ["DESede", "TDEA"]),
    ...bcCbcOid(DESEDE, DESEDE3_KEYS, "1.2.840.113549.3.7"),
    keyGenerator(DESEDE_KEYS, ["DESedeWrap"]),
    desKeyFactory(DESEDE, "BC", ["TDEA", "1.3.14.3.2.17"]),
    ...[DES, DESEDE].flatMap((row) => [...halfBlockMacs(row), ...fullBlockMacs(row), cmac(row)]),
    ...retailMacs(),
  ];
}

/** DES and triple DES, with their MACs and key factories. */
export const desTable: NameTable = { sunJce, bc };
