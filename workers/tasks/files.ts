// The task of `StreamingAead`'s `encryptFile` and `decryptFile`.

import { convertSpanNow, type FilePlan, type Span } from "@merlon/streaming-aead/internal";
import type { PackedKey } from "../wire/keys.ts";

/** Reads, converts and writes some segments. */
export function fileSpan(
  { plan, key, span }: { plan: FilePlan; key: PackedKey; span: Span },
): Promise<void> {
  return convertSpanNow(plan, key.bytes, span);
}
