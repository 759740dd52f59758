import { CamelliaEngine } from "@merlon/camellia";
import type { Service } from "@merlon/jce";
import { blockCipher, type BlockCipherRow, engineRow, keyGenerator } from "@merlon/symmetric";
import { bcBlockCipher, bcGmac } from "./bc_cipher.ts";
import { BC_OID_CBC } from "./modes.ts";
import type { NameTable } from "./name_table.ts";

const OID = "1.2.392.200011.61.1.1";

/** Camellia. */
export const CAMELLIA: BlockCipherRow = /* @__PURE__ */ engineRow(
  "Camellia",
  "legacy",
  () => new CamelliaEngine(),
);

/** The OIDs that name a key size. As in BC, the cipher does not hold a key to that size. */
function sizedOids(defaultSize: number, step: number): Service[] {
  const cbc = `${OID}.1.${2 + step}`;
  const wrap = `${OID}.3.${2 + step}`;
  return [
    blockCipher({ ...CAMELLIA, namedKeySize: defaultSize }, [BC_OID_CBC], [cbc]),
    keyGenerator({ ...CAMELLIA, defaultSize }, [cbc, wrap]),
  ];
}

/** Camellia and its GMAC. */
export const camelliaTable: NameTable = {
  bc: () => [
    ...bcBlockCipher(CAMELLIA, 32),
    ...bcGmac(CAMELLIA, 32),
    ...[16, 24, 32].flatMap(sizedOids),
  ],
};
