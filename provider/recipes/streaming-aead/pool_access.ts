import { INTERNAL } from "@merlon/core/internal";
import type { FileWork } from "./files/work.ts";

/** What a `CipherPool` offers to streams and files alone. */
export interface PoolAccess {
  /** Has workers take spans of a file until it is done, if that pays. */
  shareFile(work: FileWork): Promise<void>;
  /** Runs `action` on a batch of segments on this thread, unless the pool's workers should have it. */
  runHere<T>(
    encrypt: boolean,
    bytes: number,
    count: number,
    action: () => T,
  ): Promise<T> | undefined;
}

/** That access, if `pool` is a `CipherPool`. */
export function accessTo(pool: object | undefined): PoolAccess | undefined {
  return (pool as { [INTERNAL]?(): PoolAccess } | undefined)?.[INTERNAL]?.();
}
