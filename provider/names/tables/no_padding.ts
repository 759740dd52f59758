// Apart from the other paddings, so that a bundle with only authenticated modes has none of them.

import { BufferedBlockCipher } from "@merlon/buffered";
import type { PaddingRow } from "@merlon/symmetric";

/** No padding. */
export const NO_PADDING: PaddingRow = {
  names: ["NoPadding"],
  wrap: (cipher) => new BufferedBlockCipher(cipher),
};
