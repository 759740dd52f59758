// Kalyna (DSTU 7624) and its own modes, which BC offers under the names CTR, CCM and GCM.

import type { Service } from "@merlon/jce";
import { DSTU7624Engine } from "@merlon/kalyna";
import { KCCMBlockCipher } from "@merlon/kccm";
import { KCTRBlockCipher } from "@merlon/kctr";
import { KGCMBlockCipher } from "@merlon/kgcm";
import { KGMac } from "@merlon/kgmac";
import {
  blockCipher,
  type BlockCipherRow,
  construct,
  engineRow,
  fixedCipher,
  keyGenerator,
  mac,
  type ModeRow,
} from "@merlon/symmetric";
import { BC_EAX_OCB_SIV } from "./aead_modes.ts";
import { BC, BC_OID_CBC } from "./modes.ts";
import type { NameTable } from "./name_table.ts";
import { NO_PADDING } from "./no_padding.ts";

const NAME = "DSTU7624";

/** The block sizes in bits. */
export const KALYNA_BLOCKS: readonly number[] = [128, 256, 512];

/** The last arc but one of each mode's OID. */
const ARCS = { ECB: 1, CTR: 2, CFB: 3, CBC: 5, OFB: 6, GMAC: 7, CCM: 8, KW: 10 } as const;

/** The OID of a mode at a block size. */
export function kalynaOid(mode: keyof typeof ARCS, blockBits: number): string {
  return `1.2.804.2.1.1.1.1.1.3.${ARCS[mode]}.${KALYNA_BLOCKS.indexOf(blockBits) + 1}`;
}

/** Kalyna at a block size. */
export function kalyna(blockBits: number): BlockCipherRow {
  return engineRow(NAME, "legacy", () => new DSTU7624Engine(blockBits));
}

const CTR: ModeRow = { ...BC.CTR, create: (engine, pad) => pad(new KCTRBlockCipher(engine)) };

const CCM: ModeRow = {
  names: ["CCM"],
  grade: "legacy",
  paddings: [NO_PADDING],
  iv: () => ({ drawn: 12, singleUse: true }),
  aead: { parameters: "GCM", streams: false },
  create: (engine) => new KCCMBlockCipher(engine),
};

const GCM: ModeRow = {
  ...CCM,
  names: ["GCM"],
  grade: "legacy",
  iv: (blockSize) => ({ drawn: blockSize, singleUse: true }),
  create: (engine) => new KGCMBlockCipher(engine),
};

const MODES = [...Object.values({ ...BC, CTR, CCM, GCM }), ...BC_EAX_OCB_SIV];

function servicesAt(blockBits: number): Service[] {
  const row = kalyna(blockBits);
  const { keySizes, blockSize } = row;
  const stems = [`${NAME}-${blockBits}`, ...(blockBits === 128 ? [NAME] : [])];
  const fixed = (name: keyof typeof ARCS, mode: ModeRow) =>
    fixedCipher([kalynaOid(name, blockBits)], construct(row, mode, NO_PADDING));
  return [
    blockCipher(row, MODES, stems),
    blockCipher(row, MODES, [kalynaOid("ECB", blockBits)]),
    blockCipher(row, [BC_OID_CBC], [kalynaOid("CBC", blockBits)]),
    fixed("CFB", BC.CFB),
    fixed("OFB", BC.OFB),
    fixed("CTR", { ...CTR, iv: BC.CBC.iv }),
    fixed("CCM", { ...CCM, iv: GCM.iv }),
    mac({
      names: [...stems.map((stem) => `${stem}GMAC`), kalynaOid("GMAC", blockBits)],
      grade: "legacy",
      keySizes,
      iv: "required",
      create: () => new KGMac(new KGCMBlockCipher(row.createEngine())),
    }),
    generator(
      blockSize,
      Object.keys(ARCS).map((mode) => kalynaOid(mode as keyof typeof ARCS, blockBits)),
    ),
  ];
}

function generator(defaultSize: number, names: string[]): Service {
  return keyGenerator({ ...kalyna(128), keySizes: [16, 32, 64], defaultSize }, names);
}

/** Kalyna. */
export const kalynaTable: NameTable = {
  bc: () => [...KALYNA_BLOCKS.flatMap(servicesAt), generator(32, [NAME])],
};
