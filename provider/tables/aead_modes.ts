// The authenticated modes of NIST, which take any cipher with 16-byte blocks.

import { CCMBlockCipher } from "@merlon/ccm";
import { GCMBlockCipher } from "@merlon/gcm";
import type { ModeRow } from "@merlon/symmetric";
import { NO_PADDING } from "./paddings.ts";

/** BC's GCM. */
export const BC_GCM: ModeRow = {
  names: ["GCM"],
  grade: "recommended",
  paddings: [NO_PADDING],
  blockSizes: [16],
  iv: () => ({ drawn: 12 }),
  aead: { parameters: "GCM" },
  create: (engine) => new GCMBlockCipher(engine),
};

/** BC's CCM. */
export const BC_CCM: ModeRow = {
  ...BC_GCM,
  names: ["CCM"],
  aead: { parameters: "CCM" },
  create: (engine) => new CCMBlockCipher(engine),
};

/** SunJCE's GCM, which takes only a `GCMParameterSpec`, and no tag under 96 bits. */
export const SUN_GCM: ModeRow = {
  ...BC_GCM,
  aead: { parameters: "GCM", tagSizes: { min: 12, max: 16 }, only: "GCMParameterSpec" },
};

/** BC's GCM and CCM. */
export const BC_AEAD_MODES: readonly ModeRow[] = [BC_GCM, BC_CCM];
