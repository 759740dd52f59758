import { type BlockCipherRow, engineRow } from "@merlon/symmetric";
import { TwofishEngine } from "@merlon/twofish";
import { bcBlockCipher, bcGmac } from "./bc_cipher.ts";
import type { NameTable } from "./name_table.ts";

/** Twofish. */
export const TWOFISH: BlockCipherRow = /* @__PURE__ */ engineRow(
  "Twofish",
  "legacy",
  () => new TwofishEngine(),
);

/** Twofish and its GMAC. */
export const twofishTable: NameTable = {
  bc: () => [...bcBlockCipher(TWOFISH, 32), ...bcGmac(TWOFISH, 32)],
};
