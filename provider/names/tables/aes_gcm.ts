import { FORWARD_AES } from "@merlon/aes/internal";
import { BlockEngine, BuiltInEngine } from "@merlon/core/internal";
import { GcmScheme } from "@merlon/gcm/internal";
import type { Service } from "@merlon/jce";
import { AeadMode } from "@merlon/mode-base/aead";
import { constructBare, fixedCipher, keyGenerator } from "@merlon/symmetric";
import { AES_FACTS, type Facts, SUN_AES_FACTS } from "./aes_rows.ts";
import { BC_GCM_RULES, type Rules, SUN_GCM_RULES } from "./gcm_modes.ts";
import type { NameTable } from "./name_table.ts";

/** `GCMBlockCipher` without its code for other engines than ours. */
function create(): AeadMode {
  return new AeadMode(new GcmScheme(new BuiltInEngine(new BlockEngine(FORWARD_AES))));
}

function rows(row: Facts, rules: Rules, defaultSize: number): Service[] {
  return [
    fixedCipher(["AES/GCM/NoPadding"], constructBare(row, rules, create)),
    keyGenerator({ ...AES_FACTS, defaultSize }),
  ];
}

/** "AES/GCM/NoPadding" and AES's key generator alone: a part of `aesTable`, for a slim provider. */
export const aesGcmTable: NameTable = {
  sunJce: () => rows(SUN_AES_FACTS, SUN_GCM_RULES, 16),
  bc: () => rows(AES_FACTS, BC_GCM_RULES, 24),
};
