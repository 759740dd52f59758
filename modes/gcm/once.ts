import { type BlockAlgorithm, EngineKey } from "@merlon/core/internal";
import { KeyedGcm } from "./keyed.ts";

/** Runs `action` with GCM under `key`, whose size is checked, and keeps nothing of the key. */
export function withGcm<T>(
  algorithm: BlockAlgorithm,
  key: Uint8Array,
  action: (gcm: KeyedGcm, key: EngineKey) => T,
): T {
  const own = new EngineKey(algorithm, key, 0);
  const gcm = new KeyedGcm({ transform: (work, length) => own.transform(true, work, length) });
  try {
    return action(gcm, own);
  } finally {
    gcm.forget();
    own.wipe();
  }
}
