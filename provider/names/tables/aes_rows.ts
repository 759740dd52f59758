import { AESEngine } from "@merlon/aes";
import type { BlockCipherRow } from "@merlon/symmetric";

/** AES as BC has it, with keys of any label. */
export const AES: BlockCipherRow = {
  name: "AES",
  grade: "recommended",
  blockSize: 16,
  keySizes: [16, 24, 32],
  createEngine: () => new AESEngine(),
};

/** AES as SunJCE has it. */
export const SUN_AES: BlockCipherRow = { ...AES, rules: "SunJCE", keyNames: ["AES", "Rijndael"] };
