import { AESEngine } from "@merlon/aes";
import { FORWARD_AES } from "@merlon/aes/internal";
import type { BlockCipherRow } from "@merlon/symmetric";

/** The key sizes in bytes, each of which has names of its own. */
export const AES_KEY_SIZES = FORWARD_AES.keySizes as readonly number[];

/** A cipher's row without its code. */
export type Facts = Omit<BlockCipherRow, "createEngine">;

/** AES as BC has it, with keys of any label. */
export const AES_FACTS: Facts = {
  name: "AES",
  grade: "recommended",
  blockSize: 16,
  keySizes: AES_KEY_SIZES,
};

/** AES as SunJCE has it. */
export const SUN_AES_FACTS: Facts = {
  ...AES_FACTS,
  rules: "SunJCE",
  keyNames: ["AES", "Rijndael"],
};

function withEngine(facts: Facts): BlockCipherRow {
  return { ...facts, createEngine: () => new AESEngine() };
}

/** BC's row. */
export const AES: BlockCipherRow = /* @__PURE__ */ withEngine(AES_FACTS);

/** SunJCE's row. */
export const SUN_AES: BlockCipherRow = /* @__PURE__ */ withEngine(SUN_AES_FACTS);
