// BC's authenticated modes, which take any cipher with 16-byte blocks. EAX takes the others too.

import { CCMBlockCipher } from "@merlon/ccm";
import { EAXBlockCipher } from "@merlon/eax";
import { GCMSIVBlockCipher } from "@merlon/gcm-siv";
import { OCBBlockCipher } from "@merlon/ocb";
import type { ModeRow } from "@merlon/symmetric";
import { BC_GCM } from "./gcm_modes.ts";

/** BC's CCM. */
export const BC_CCM: ModeRow = {
  ...BC_GCM,
  names: ["CCM"],
  aead: { parameters: "CCM", streams: false },
  create: (engine) => new CCMBlockCipher(engine),
};

const BC_EAX: ModeRow = {
  ...BC_GCM,
  names: ["EAX"],
  blockSizes: undefined,
  iv: (blockSize) => ({ drawn: blockSize, singleUse: true }),
  create: (engine) => new EAXBlockCipher(engine),
};

const BC_OCB: ModeRow = {
  ...BC_GCM,
  names: ["OCB"],
  iv: () => ({ drawn: 15, singleUse: true }),
  create: (engine) => new OCBBlockCipher(engine, engine),
};

const BC_GCM_SIV: ModeRow = {
  ...BC_GCM,
  names: ["GCM-SIV"],
  iv: () => ({ drawn: 12 }),
  aead: { parameters: "GCM", streams: false },
  create: (engine) => new GCMSIVBlockCipher(engine),
};

/** The modes that Kalyna has too. Its GCM and CCM are its own. */
export const BC_EAX_OCB_SIV: readonly ModeRow[] = [BC_EAX, BC_OCB, BC_GCM_SIV];

/** All of them. */
export const BC_AEAD_MODES: readonly ModeRow[] = [BC_GCM, BC_CCM, BC_EAX, BC_OCB, BC_GCM_SIV];
