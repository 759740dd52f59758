import { SkipjackEngine } from "@merlon/skipjack";
import { type BlockCipherRow, engineRow } from "@merlon/symmetric";
import { bcBlockCipher } from "./bc_cipher.ts";
import { halfBlockMacs } from "./block_macs.ts";
import type { NameTable } from "./name_table.ts";

/** Skipjack. */
export const SKIPJACK: BlockCipherRow = /* @__PURE__ */ engineRow(
  "Skipjack",
  "broken",
  () => new SkipjackEngine(),
);

/** Skipjack and its MACs. */
export const skipjackTable: NameTable = {
  bc: () => [...bcBlockCipher(SKIPJACK, 10), ...halfBlockMacs(SKIPJACK)],
};
