import { engineRow } from "@merlon/symmetric";
import { TEAEngine, XTEAEngine } from "@merlon/tea";
import { bcBlockCipher } from "./bc_cipher.ts";
import type { NameTable } from "./name_table.ts";

/** TEA and XTEA. */
export const teaTable: NameTable = {
  bc: () => [
    ...bcBlockCipher(engineRow("TEA", "broken", () => new TEAEngine()), 16),
    ...bcBlockCipher(engineRow("XTEA", "legacy", () => new XTEAEngine()), 16),
  ],
};
