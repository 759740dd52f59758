import { SM4Engine } from "@merlon/sm4";
import {
  type BlockCipherRow,
  construct,
  engineRow,
  fixedCipher,
  keyGenerator,
  randomKeys,
} from "@merlon/symmetric";
import { BC_CCM } from "./aead_modes.ts";
import { bcBlockCipher, bcGmac } from "./bc_cipher.ts";
import { cmac } from "./block_macs.ts";
import { BC_GCM } from "./gcm_modes.ts";
import type { NameTable } from "./name_table.ts";

const GCM_OID = "1.2.156.10197.1.104.8";
const CCM_OID = "1.2.156.10197.1.104.9";
const CMAC_NAMES = ["SM4-CMAC", "SM4CMAC"];

/** SM4. */
export const SM4: BlockCipherRow = /* @__PURE__ */ engineRow(
  "SM4",
  "legacy",
  () => new SM4Engine(),
);

/** SM4 and its MACs. */
export const sm4Table: NameTable = {
  bc: () => [
    ...bcBlockCipher(SM4, 16),
    ...bcGmac(SM4, 16),
    fixedCipher(["SM4-GCM", GCM_OID], construct(SM4, BC_GCM)),
    fixedCipher(["SM4-CCM", CCM_OID], construct(SM4, BC_CCM)),
    cmac(SM4, CMAC_NAMES),
    keyGenerator(randomKeys(SM4, 16), [...CMAC_NAMES, GCM_OID, CCM_OID]),
  ],
};
