import { RC6Engine } from "@merlon/rc6";
import { type BlockCipherRow, engineRow } from "@merlon/symmetric";
import { bcBlockCipher, bcGmac } from "./bc_cipher.ts";
import type { NameTable } from "./name_table.ts";

/** RC6. */
export const RC6: BlockCipherRow = /* @__PURE__ */ engineRow(
  "RC6",
  "legacy",
  () => new RC6Engine(),
);

/** RC6 and its GMAC. */
export const rc6Table: NameTable = {
  bc: () => [...bcBlockCipher(RC6, 32), ...bcGmac(RC6, 32)],
};
