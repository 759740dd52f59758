import type { Service } from "@merlon/jce";
import { SerpentEngine, TnepresEngine } from "@merlon/serpent";
import {
  blockCipher,
  type BlockCipherRow,
  construct,
  engineRow,
  fixedCipher,
} from "@merlon/symmetric";
import { bcBlockCipher, bcGmac } from "./bc_cipher.ts";
import { BC, BC_OID_CBC } from "./modes.ts";
import type { NameTable } from "./name_table.ts";
import { NO_PADDING } from "./no_padding.ts";

/** Serpent. */
export const SERPENT: BlockCipherRow = /* @__PURE__ */ engineRow(
  "Serpent",
  "legacy",
  () => new SerpentEngine(),
);

/** Serpent in the opposite byte order. */
export const TNEPRES: BlockCipherRow = /* @__PURE__ */ engineRow(
  "Tnepres",
  "legacy",
  () => new TnepresEngine(),
);

/** The OIDs of one key size, which count on by 20 for each larger one. As in BC, a key may have any size. */
function sizedOids(namedKeySize: number, step: number): Service[] {
  const row = { ...SERPENT, namedKeySize };
  const oid = (arc: number) => [`1.3.6.1.4.1.11591.13.2.${20 * step + arc}`];
  return [
    blockCipher(row, [BC.ECB], oid(1)),
    blockCipher(row, [BC_OID_CBC], oid(2)),
    fixedCipher(oid(3), construct(row, BC.OFB, NO_PADDING)),
    fixedCipher(oid(4), construct(row, BC.CFB, NO_PADDING)),
  ];
}

/** Serpent, Tnepres and their GMACs. */
export const serpentTable: NameTable = {
  bc: () => [
    ...[SERPENT, TNEPRES].flatMap((row) => [...bcBlockCipher(row, 24), ...bcGmac(row, 24)]),
    ...[16, 24, 32].flatMap(sizedOids),
  ],
};
