import { BlowfishEngine } from "@merlon/blowfish";
import { BLOWFISH as BLOWFISH_ALGORITHM } from "@merlon/blowfish/internal";
import { BlockEngine } from "@merlon/core/internal";
import {
  blockCipher,
  type BlockCipherRow,
  engineRow,
  keyGenerator,
  randomKeys,
} from "@merlon/symmetric";
import { bcBlockCipher, bcCbcOid } from "./bc_cipher.ts";
import { cmac } from "./block_macs.ts";
import { SUN } from "./modes.ts";
import type { NameTable } from "./name_table.ts";

/** Blowfish in BC. */
export const BLOWFISH: BlockCipherRow = /* @__PURE__ */ engineRow(
  "Blowfish",
  "legacy",
  () => new BlowfishEngine(),
);

/** Blowfish in SunJCE, which also takes keys of 1 to 3 bytes. */
export const SUN_BLOWFISH: BlockCipherRow = {
  ...BLOWFISH,
  keySizes: { min: 1, max: 56 },
  rules: "SunJCE",
  keyNames: ["Blowfish"],
  createEngine: () => new BlockEngine({ ...BLOWFISH_ALGORITHM, keySizes: SUN_BLOWFISH.keySizes }),
};

/** Blowfish. */
export const blowfishTable: NameTable = {
  sunJce:
    () => [blockCipher(SUN_BLOWFISH, Object.values(SUN)), keyGenerator(randomKeys(BLOWFISH, 16))],
  bc: () => [
    ...bcBlockCipher(BLOWFISH, 16),
    ...bcCbcOid(BLOWFISH, 16, "1.3.6.1.4.1.3029.1.1.2"),
    cmac(BLOWFISH),
  ],
};
