import { RijndaelEngine } from "@merlon/rijndael";
import { type BlockCipherRow, engineRow } from "@merlon/symmetric";
import { bcBlockCipher } from "./bc_cipher.ts";
import type { NameTable } from "./name_table.ts";

/** Rijndael, which BC's provider has with 16-byte blocks only. */
export const RIJNDAEL: BlockCipherRow = /* @__PURE__ */ engineRow(
  "Rijndael",
  "legacy",
  () => new RijndaelEngine(),
);

/** Rijndael. */
export const rijndaelTable: NameTable = { bc: () => bcBlockCipher(RIJNDAEL, 24) };
