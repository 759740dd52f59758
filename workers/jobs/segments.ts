// A batch of a `StreamingAead` stream that would not gain on workers runs on the stream's own cipher,
// exactly as it would without a pool.

import { Cipher } from "@merlon/providers";
import { cipherCost } from "../ciphers.ts";
import type { Resources } from "../resources.ts";
import { workOfItems } from "./items.ts";

/** Runs `action` on `count` segments in a slice of this thread, unless workers are to have them. */
export function runSegmentsHere<T>(
  resources: Resources,
  encrypt: boolean,
  bytes: number,
  count: number,
  action: () => T,
): Promise<T> | undefined {
  const { scheduler } = resources;
  const opmode = encrypt ? Cipher.ENCRYPT_MODE : Cipher.DECRYPT_MODE;
  scheduler.settings();
  const cost = cipherCost(scheduler, opmode, "AES/GCM/NoPadding");
  // More batches follow, so each is one task among others. The stream's own buffers, of which it then
  // has several under way, double the copying.
  const work = workOfItems({ cost, count, bytes }, 1);
  if (scheduler.offloads({ ...work, copiedBytes: 2 * work.copiedBytes, crowded: true })) {
    return undefined;
  }
  return scheduler.caller.run(() =>
    resources.runHere({ cost, bytes, items: count, allocates: true }, action)
  );
}
