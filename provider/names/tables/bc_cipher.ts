import type { Service } from "@merlon/jce";
import { blockCipher, type BlockCipherRow, keyGenerator } from "@merlon/symmetric";
import { BC_AEAD_MODES } from "./aead_modes.ts";
import { BC } from "./modes.ts";

/** A block cipher in all of BC's modes, and its key generator with a default size in bytes. */
export function bcBlockCipher(
  row: BlockCipherRow,
  defaultSize: number,
  names?: readonly string[],
): Service[] {
  return [
    blockCipher(row, [...Object.values(BC), ...BC_AEAD_MODES], names),
    keyGenerator({ ...row, defaultSize }, names),
  ];
}
