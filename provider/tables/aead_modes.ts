// The authenticated modes of NIST, which take any cipher with 16-byte blocks.

import type { ModeRow } from "@merlon/symmetric";

/** BC's GCM and CCM. */
export const BC_AEAD_MODES: readonly ModeRow[] = [];
