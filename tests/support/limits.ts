import { getLimits, type Limits, setLimits } from "@merlon/core";

/** Runs synchronous code under other limits. */
export function withLimits<T>(changes: Partial<Limits>, action: () => T): T {
  const before = getLimits();
  setLimits(changes);
  try {
    return action();
  } finally {
    setLimits(before);
  }
}
