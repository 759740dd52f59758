import { IDEAEngine } from "@merlon/idea";
import { type BlockCipherRow, engineRow } from "@merlon/symmetric";
import { bcBlockCipher, bcCbcOid } from "./bc_cipher.ts";
import { halfBlockMacs } from "./block_macs.ts";
import type { NameTable } from "./name_table.ts";

/** IDEA. */
export const IDEA: BlockCipherRow = /* @__PURE__ */ engineRow(
  "IDEA",
  "legacy",
  () => new IDEAEngine(),
);

/** IDEA and its MACs. */
export const ideaTable: NameTable = {
  bc: () => [
    ...bcBlockCipher(IDEA, 16),
    ...bcCbcOid(IDEA, 16, "1.3.6.1.4.1.188.7.1.1.2"),
    ...halfBlockMacs(IDEA),
  ],
};
