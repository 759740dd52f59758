// GCM as each provider has it.

import { GCMBlockCipher } from "@merlon/gcm";
import type { ModeRow } from "@merlon/symmetric";
import { NO_PADDING } from "./no_padding.ts";

/** BC's GCM. */
export const BC_GCM: ModeRow = {
  names: ["GCM"],
  grade: "recommended",
  paddings: [NO_PADDING],
  blockSizes: [16],
  iv: () => ({ drawn: 12, singleUse: true }),
  aead: { parameters: "GCM", streams: true },
  create: (engine) => new GCMBlockCipher(engine),
};

/** SunJCE's GCM, which takes only a `GCMParameterSpec`, and no tag under 96 bits. */
export const SUN_GCM: ModeRow = {
  ...BC_GCM,
  aead: {
    parameters: "GCM",
    streams: true,
    tagSizes: { min: 12, max: 16 },
    only: "GCMParameterSpec",
  },
};
