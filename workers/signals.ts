import { IllegalArgumentException } from "@merlon/core";
import { describeType } from "@merlon/core/internal";

/** The jobs of each signal. They share one listener, since Node warns from the eleventh on. */
const watchers = new WeakMap<AbortSignal, Set<() => void>>();

function tellWatchers(this: AbortSignal): void {
  for (const watcher of watchers.get(this) ?? []) watcher();
}

/** Calls `watcher` when `signal` aborts, or throws if it has. Returns the way to stop watching. */
export function watchSignal(signal: AbortSignal, watcher: () => void): () => void {
  if (typeof signal?.throwIfAborted !== "function") {
    throw new IllegalArgumentException(
      `Cannot use ${describeType(signal)} as the signal: pass an AbortSignal`,
    );
  }
  signal.throwIfAborted();
  const own = watchers.get(signal) ?? new Set();
  if (own.size === 0) signal.addEventListener("abort", tellWatchers);
  watchers.set(signal, own.add(watcher));
  return () => {
    if (own.delete(watcher) && own.size === 0) signal.removeEventListener("abort", tellWatchers);
  };
}
