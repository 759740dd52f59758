import { ARIAEngine } from "@merlon/aria";
import type { Service } from "@merlon/jce";
import {
  blockCipher,
  type BlockCipherRow,
  construct,
  engineRow,
  fixedCipher,
  keyGenerator,
} from "@merlon/symmetric";
import { ARIAWrapEngine, ARIAWrapPadEngine } from "@merlon/wrappers";
import { wrapCipher } from "@merlon/wrappers/internal";
import { BC_AEAD_MODES, BC_CCM } from "./aead_modes.ts";
import { bcBlockCipher, bcGmac } from "./bc_cipher.ts";
import { bcRfc3211, bcWrapRow } from "./bc_wrap.ts";
import { bcPoly1305 } from "./chacha.ts";
import { BC_GCM } from "./gcm_modes.ts";
import { BC, BC_OID_CBC } from "./modes.ts";
import type { NameTable } from "./name_table.ts";
import { NO_PADDING } from "./no_padding.ts";
import { plainKeyFactory } from "./raw_key_factory.ts";

const KEY_SIZES = [16, 24, 32];
/** The last number of each use's OID, for each key size. */
const ARCS = {
  ECB: [1, 6, 11],
  CBC: [2, 7, 12],
  CFB: [3, 8, 13],
  OFB: [4, 9, 14],
  GCM: [34, 35, 36],
  CCM: [37, 38, 39],
  KW: [40, 41, 42],
  KWP: [43, 44, 45],
};

function oid(arc: number): string {
  return `1.2.410.200046.1.1.${arc}`;
}

/** As in BC, an OID does not hold a cipher's key to its size. */
function ciphers(row: BlockCipherRow): Service[] {
  return [
    blockCipher(row, [...Object.values(BC), ...BC_AEAD_MODES], ARCS.ECB.map(oid)),
    blockCipher(row, [BC_OID_CBC], ARCS.CBC.map(oid)),
    fixedCipher(ARCS.CFB.map(oid), construct(row, BC.CFB, NO_PADDING)),
    fixedCipher(ARCS.OFB.map(oid), construct(row, BC.OFB, NO_PADDING)),
    fixedCipher(["ARIAGCM", ...ARCS.GCM.map(oid)], construct(row, BC_GCM)),
    fixedCipher(["ARIACCM", ...ARCS.CCM.map(oid)], construct(row, BC_CCM)),
    wrapCipher(
      ["ARIAWRAP", "ARIAKW", ...ARCS.KW.map(oid)],
      bcWrapRow(row, () => new ARIAWrapEngine()),
    ),
    wrapCipher(
      ["ARIAWRAPPAD", "ARIAKWP", ...ARCS.KWP.map(oid)],
      bcWrapRow(row, () => new ARIAWrapPadEngine()),
    ),
    bcRfc3211(row),
  ];
}

function bc(): Service[] {
  const row = engineRow("ARIA", "legacy", () => new ARIAEngine());
  return [
    ...bcBlockCipher(row, 32),
    ...ciphers(row),
    ...bcGmac(row, 32),
    ...bcPoly1305(row),
    ...KEY_SIZES.map((defaultSize, i) =>
      keyGenerator({ ...row, defaultSize }, Object.values(ARCS).map((arcs) => oid(arcs[i])))
    ),
    plainKeyFactory([row.name, ...ARCS.CBC.map(oid)], row.grade),
  ];
}

/** ARIA, its MACs and its key wraps. */
export const ariaTable: NameTable = { bc };
