// The authenticated modes of NIST, which take any cipher with 16-byte blocks.

import { CCMBlockCipher } from "@merlon/ccm";
import type { ModeRow } from "@merlon/symmetric";
import { BC_GCM } from "./gcm_modes.ts";

/** BC's CCM. */
export const BC_CCM: ModeRow = {
  ...BC_GCM,
  names: ["CCM"],
  aead: { parameters: "CCM", streams: false },
  create: (engine) => new CCMBlockCipher(engine),
};

/** BC's GCM and CCM. */
export const BC_AEAD_MODES: readonly ModeRow[] = [BC_GCM, BC_CCM];
