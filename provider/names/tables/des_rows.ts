import { DESEngine } from "@merlon/des";
import { DESedeEngine } from "@merlon/desede";
import { type BlockCipherRow, engineRow } from "@merlon/symmetric";

/** DES in BC. */
export const DES: BlockCipherRow = /* @__PURE__ */ engineRow(
  "DES",
  "broken",
  () => new DESEngine(),
);

/** DES in SunJCE. */
export const SUN_DES: BlockCipherRow = {
  ...DES,
  rules: "SunJCE",
  keyNames: ["DES"],
  reportedKeyBits: 56,
};

/** Triple DES in BC, with two or three keys. */
export const DESEDE: BlockCipherRow = /* @__PURE__ */ engineRow(
  "DESede",
  "legacy",
  () => new DESedeEngine(),
);

/** Triple DES in SunJCE, which wants all three keys spelled out. */
export const SUN_DESEDE: BlockCipherRow = {
  ...DESEDE,
  keySizes: [24],
  rules: "SunJCE",
  keyNames: ["DESede", "TripleDES"],
  reportedKeyBits: 112,
};
