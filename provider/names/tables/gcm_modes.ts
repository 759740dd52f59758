// GCM as each provider has it.

import { GCMBlockCipher } from "@merlon/gcm";
import type { ModeRow } from "@merlon/symmetric";
import { NO_PADDING } from "./no_padding.ts";

/** A mode's row without its code. */
export type Rules = Omit<ModeRow, "paddings" | "create">;

/** What BC's GCM asks for. */
export const BC_GCM_RULES: Rules = {
  names: ["GCM"],
  grade: "recommended",
  blockSizes: [16],
  iv: () => ({ drawn: 12, singleUse: true }),
  aead: { parameters: "GCM", streams: true },
};

/** SunJCE's GCM takes only a `GCMParameterSpec`, and no tag under 96 bits. */
export const SUN_GCM_RULES: Rules = {
  ...BC_GCM_RULES,
  aead: {
    parameters: "GCM",
    streams: true,
    tagSizes: { min: 12, max: 16 },
    only: "GCMParameterSpec",
  },
};

function gcm(rules: Rules): ModeRow {
  return { ...rules, paddings: [NO_PADDING], create: (engine) => new GCMBlockCipher(engine) };
}

/** BC's GCM. */
export const BC_GCM: ModeRow = /* @__PURE__ */ gcm(BC_GCM_RULES);

/** SunJCE's GCM. */
export const SUN_GCM: ModeRow = /* @__PURE__ */ gcm(SUN_GCM_RULES);
