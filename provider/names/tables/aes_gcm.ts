import type { Service } from "@merlon/jce";
import {
  type BlockCipherRow,
  construct,
  fixedCipher,
  keyGenerator,
  type ModeRow,
} from "@merlon/symmetric";
import { AES, SUN_AES } from "./aes_rows.ts";
import { BC_GCM, SUN_GCM } from "./gcm_modes.ts";
import type { NameTable } from "./name_table.ts";

function rows(row: BlockCipherRow, mode: ModeRow, defaultSize: number): Service[] {
  return [
    fixedCipher(["AES/GCM/NoPadding"], construct(row, mode)),
    keyGenerator({ ...AES, defaultSize }),
  ];
}

/** "AES/GCM/NoPadding" and AES's key generator alone: a part of `aesTable`, for a slim provider. */
export const aesGcmTable: NameTable = {
  sunJce: () => rows(SUN_AES, SUN_GCM, 16),
  bc: () => rows(AES, BC_GCM, 24),
};
