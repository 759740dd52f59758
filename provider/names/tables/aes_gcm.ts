import { AESEngine } from "@merlon/aes";
import { BuiltInEngine } from "@merlon/core/internal";
import { GcmScheme } from "@merlon/gcm/internal";
import type { Service } from "@merlon/jce";
import { AeadMode } from "@merlon/mode-base/aead";
import { type BlockCipherRow, constructBare, fixedCipher, keyGenerator } from "@merlon/symmetric";
import { AES, SUN_AES } from "./aes_rows.ts";
import { BC_GCM_RULES, type Rules, SUN_GCM_RULES } from "./gcm_modes.ts";
import type { NameTable } from "./name_table.ts";

/** `GCMBlockCipher` without its code for other engines than ours. */
function create(): AeadMode {
  return new AeadMode(new GcmScheme(new BuiltInEngine(new AESEngine())));
}

function rows(row: BlockCipherRow, rules: Rules, defaultSize: number): Service[] {
  return [
    fixedCipher(["AES/GCM/NoPadding"], constructBare(row, rules, create)),
    keyGenerator({ ...AES, defaultSize }),
  ];
}

/** "AES/GCM/NoPadding" and AES's key generator alone: a part of `aesTable`, for a slim provider. */
export const aesGcmTable: NameTable = {
  sunJce: () => rows(SUN_AES, SUN_GCM_RULES, 16),
  bc: () => rows(AES, BC_GCM_RULES, 24),
};
