import { CAST5Engine } from "@merlon/cast5";
import { CAST6Engine } from "@merlon/cast6";
import { type BlockCipherRow, engineRow } from "@merlon/symmetric";
import { bcBlockCipher, bcCbcOid, bcGmac } from "./bc_cipher.ts";
import type { NameTable } from "./name_table.ts";

/** CAST-128. */
export const CAST5: BlockCipherRow = /* @__PURE__ */ engineRow(
  "CAST5",
  "legacy",
  () => new CAST5Engine(),
);

/** CAST-256. */
export const CAST6: BlockCipherRow = /* @__PURE__ */ engineRow(
  "CAST6",
  "legacy",
  () => new CAST6Engine(),
);

/** CAST5 and CAST6. */
export const castTable: NameTable = {
  bc: () => [
    ...bcBlockCipher(CAST5, 16),
    ...bcCbcOid(CAST5, 16, "1.2.840.113533.7.66.10"),
    ...bcBlockCipher(CAST6, 32),
    ...bcGmac(CAST6, 32),
  ],
};
