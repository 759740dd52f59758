/** The jobs of each signal. They share one listener, since Node warns from the eleventh on. */
const watchers = new WeakMap<AbortSignal, Set<() => void>>();

function tellWatchers(this: AbortSignal): void {
  for (const watcher of watchers.get(this) ?? []) watcher();
}

/** Calls `watcher` when `signal`, which has not yet, aborts. Returns the way to stop watching. */
export function watchSignal(signal: AbortSignal, watcher: () => void): () => void {
  const own = watchers.get(signal) ?? new Set();
  if (own.size === 0) signal.addEventListener("abort", tellWatchers);
  watchers.set(signal, own.add(watcher));
  return () => {
    if (own.delete(watcher) && own.size === 0) signal.removeEventListener("abort", tellWatchers);
  };
}
