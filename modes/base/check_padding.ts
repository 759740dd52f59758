import { type BlockCipherPadding, IllegalArgumentException } from "@merlon/core";
import { describeType } from "@merlon/core/internal";

/** Returns `padding` if it is a padding for the MAC `owner`, or null for none. */
export function checkPadding(
  padding: BlockCipherPadding | null,
  owner: string,
): BlockCipherPadding | null {
  if (padding === null || typeof padding.addPadding === "function") return padding;
  throw new IllegalArgumentException(
    `Cannot use ${
      describeType(padding)
    } as the padding of ${owner}: pass one such as new ISO7816d4Padding(), or null`,
  );
}
