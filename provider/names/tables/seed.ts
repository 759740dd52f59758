import type { Service } from "@merlon/jce";
import { SEEDEngine } from "@merlon/seed";
import { engineRow, keyGenerator, randomKeys } from "@merlon/symmetric";
import { SEEDWrapEngine } from "@merlon/wrappers";
import { wrapCipher } from "@merlon/wrappers/internal";
import { bcBlockCipher, bcCbcOid, bcGmac } from "./bc_cipher.ts";
import { bcWrapRow } from "./bc_wrap.ts";
import { cmac } from "./block_macs.ts";
import { bcPoly1305 } from "./chacha.ts";
import type { NameTable } from "./name_table.ts";
import { plainKeyFactory } from "./raw_key_factory.ts";

const CBC_OID = "1.2.410.200004.1.4";
const WRAP_OID = "1.2.410.200004.7.1.1.1";
const CMAC_NAMES = ["SEED-CMAC", "SEEDCMAC"];

function bc(): Service[] {
  const row = engineRow("SEED", "legacy", () => new SEEDEngine());
  return [
    ...bcBlockCipher(row, 16),
    ...bcCbcOid(row, 16, CBC_OID),
    ...bcGmac(row, 16),
    ...bcPoly1305(row),
    cmac(row, CMAC_NAMES),
    wrapCipher(["SEEDWRAP", "SEEDKW", WRAP_OID], bcWrapRow(row, () => new SEEDWrapEngine())),
    keyGenerator(randomKeys(row, 16), [...CMAC_NAMES, WRAP_OID]),
    plainKeyFactory([row.name, CBC_OID], row.grade),
  ];
}

/** SEED, its MACs and its key wrap. */
export const seedTable: NameTable = { bc };
