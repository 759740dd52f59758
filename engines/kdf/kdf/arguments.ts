// The argument handling that the derivations share.

import {
  type ByteArray,
  type Bytes,
  getLimits,
  IllegalArgumentException,
  type Limits,
} from "@merlon/core";
import { checkBytes, copyOf } from "@merlon/core/internal";

/** A copy of bytes that Java lets be null. */
export function copyOrNull(bytes: ByteArray | null | undefined, what: string): Bytes | null {
  return bytes == null ? null : copyOf(checkBytes(bytes, what));
}

/** Refuses an `amount` past a limit. `job` completes "Cannot …". */
export function checkLimit(name: keyof Limits, amount: number, job: string): void {
  const limit = getLimits()[name];
  if (amount <= limit) return;
  throw new IllegalArgumentException(
    `Cannot ${job}: the limit is ${limit}. If the cost is right, raise ${name} with setLimits`,
  );
}

/** Refuses a derivation that holds `memory` bytes, and fills `work` bytes in all, past the limits. */
export function checkMemoryCost(algorithm: string, memory: number, work: number): void {
  checkLimit("derivationMemory", memory, `run ${algorithm} in ${memory} bytes of memory`);
  checkLimit("derivationWork", work, `run ${algorithm} over ${work} bytes in all`);
}

/** Runs a derivation whose arguments are valid, and whose memory the host may still lack. */
export function withMemory(algorithm: string, memory: number, derive: () => Bytes): Bytes {
  try {
    return derive();
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    throw new IllegalArgumentException(
      `Cannot get ${memory} bytes of memory for ${algorithm}: use a lower cost`,
      { cause },
    );
  }
}
