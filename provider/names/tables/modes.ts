// The unauthenticated modes of each provider.

import { CBCBlockCipher } from "@merlon/cbc";
import { CFBBlockCipher } from "@merlon/cfb";
import { SICBlockCipher } from "@merlon/ctr";
import { OFBBlockCipher } from "@merlon/ofb";
import { PCBCBlockCipher } from "@merlon/pcbc";
import { DoubleCbc, type IvRules, type ModeRow, StreamMessageCipher } from "@merlon/symmetric";
import { NO_PADDING } from "./no_padding.ts";
import { BC_PADDINGS, CTS_PADDING, SUN_CTS_PADDING, SUN_PADDINGS } from "./paddings.ts";

function oneBlock(blockSize: number): IvRules {
  return { drawn: blockSize, sizes: [blockSize] };
}

function feedbackIv(blockSize: number): IvRules {
  return { ...oneBlock(blockSize), fitsKeyIv: true };
}

const ECB: ModeRow = {
  names: ["ECB"],
  grade: "broken",
  paddings: SUN_PADDINGS,
  pieces: "independent",
  create: (engine, pad) => pad(engine),
};

const CBC: ModeRow = {
  names: ["CBC"],
  grade: "legacy",
  paddings: SUN_PADDINGS,
  iv: oneBlock,
  pieces: "chained",
  create: (engine, pad) => pad(new CBCBlockCipher(engine)),
};

const PCBC: ModeRow = {
  ...CBC,
  names: ["PCBC"],
  pieces: undefined,
  create: (engine, pad) => pad(new PCBCBlockCipher(engine)),
};

const CTS: ModeRow = {
  ...CBC,
  names: ["CTS"],
  paddings: [{ ...CTS_PADDING, names: NO_PADDING.names }],
};

const CFB: ModeRow = {
  ...CBC,
  names: ["CFB"],
  segmented: true,
  create: (engine, pad, bits) => pad(new CFBBlockCipher(engine, bits)),
};

const OFB: ModeRow = {
  ...CFB,
  names: ["OFB"],
  pieces: undefined,
  create: (engine, pad, bits) => pad(new OFBBlockCipher(engine, bits)),
};

const CTR: ModeRow = {
  ...CBC,
  names: ["CTR"],
  paddings: [{
    ...NO_PADDING,
    wrap: (cipher) => new StreamMessageCipher(cipher as SICBlockCipher),
  }],
  pieces: "counted",
  create: (engine, pad) => pad(new SICBlockCipher(engine)),
};

/** SunJCE's modes by name. ECB, which a bare name means, comes first. */
export const SUN: Readonly<
  Record<"ECB" | "CBC" | "PCBC" | "CTS" | "CFB" | "OFB" | "CTR", ModeRow>
> = { ECB, CBC, PCBC, CTS: { ...CTS, paddings: [SUN_CTS_PADDING] }, CFB, OFB, CTR };

const BC_CTR: ModeRow = {
  ...CTR,
  paddings: BC_PADDINGS,
  iv: (blockSize) => ({ drawn: blockSize }),
};

/** BC's modes by name. ECB, which a bare name means, comes first. */
export const BC: Readonly<Record<"ECB" | "CBC" | "CTS" | "CFB" | "OFB" | "CTR" | "SIC", ModeRow>> =
  {
    ECB: { ...ECB, paddings: [...BC_PADDINGS, CTS_PADDING], ignoresIvByDefault: true },
    CBC: { ...CBC, paddings: [...BC_PADDINGS, CTS_PADDING] },
    // Any padding takes the place of the stealing, which leaves plain CBC.
    CTS: {
      ...CTS,
      paddings: [...CTS.paddings, CTS_PADDING, ...BC_PADDINGS.filter((row) => row !== NO_PADDING)],
    },
    CFB: { ...CFB, paddings: BC_PADDINGS, iv: feedbackIv },
    OFB: { ...OFB, paddings: BC_PADDINGS, iv: feedbackIv },
    CTR: BC_CTR,
    SIC: { ...BC_CTR, names: ["SIC"], blockSizes: [16, 32, 64] },
  };

/** The mode of BC's identifiers that mean CBC. To name the mode as well applies it twice. */
export const BC_OID_CBC: ModeRow = {
  ...BC.CBC,
  paddings: BC_PADDINGS,
  whenNamed: {
    ...BC.CBC,
    paddings: BC_PADDINGS,
    pieces: undefined,
    create: (engine, pad) => pad(new DoubleCbc(engine)),
  },
};
