import { AESEngine } from "@merlon/aes";
import { type BlockCipherRow, engineRow } from "@merlon/symmetric";

/** AES as BC has it, with keys of any label. */
export const AES: BlockCipherRow = /* @__PURE__ */ engineRow(
  "AES",
  "recommended",
  () => new AESEngine(),
);

/** AES as SunJCE has it. */
export const SUN_AES: BlockCipherRow = { ...AES, rules: "SunJCE", keyNames: ["AES", "Rijndael"] };

/** The key sizes in bytes, each of which has names of its own. */
export const AES_KEY_SIZES = AES.keySizes as readonly number[];
