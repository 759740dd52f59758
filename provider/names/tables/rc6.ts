import { RC6Engine } from "@merlon/rc6";
import type { BlockCipherRow } from "@merlon/symmetric";
import { bcBlockCipher } from "./bc_cipher.ts";
import type { NameTable } from "./name_table.ts";

/** RC6, for the tables that build on it. */
export const RC6: BlockCipherRow = {
  name: "RC6",
  grade: "legacy",
  blockSize: 16,
  keySizes: { min: 1, max: 255 },
  createEngine: () => new RC6Engine(),
};

/** RC6. */
export const rc6Table: NameTable = { bc: () => bcBlockCipher(RC6, 32) };
