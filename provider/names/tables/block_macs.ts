// BC's MACs that chain a block cipher.

import { CBCBlockCipherMac } from "@merlon/cbc-mac";
import { CFBBlockCipherMac } from "@merlon/cfb-mac";
import { CMac } from "@merlon/cmac";
import type { BlockCipher, LightweightMac } from "@merlon/core";
import type { Service } from "@merlon/jce";
import { type BlockCipherRow, mac } from "@merlon/symmetric";

/** A MAC that may take an IV. In `names`, a star stands for the cipher's name. */
export function chainedMac(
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

/** The CBC and CFB MACs, which are half a block long. */
export function halfBlockMacs(row: BlockCipherRow): Service[] {
  return [
    chainedMac(row, ["*MAC", "*"], (engine) => new CBCBlockCipherMac(engine)),
    chainedMac(row, ["*MAC/CFB8", "*/CFB8"], (engine) => new CFBBlockCipherMac(engine)),
  ];
}

/** CMAC, by default under a name such as "DESCMAC". */
export function cmac(
  row: BlockCipherRow,
  names: string[] = [`${row.name.toUpperCase()}CMAC`],
): Service {
  return mac({ ...row, names, create: () => new CMac(row.createEngine()) });
}
