/** Defers `create` to the first call and keeps its result, so that importing a table is free. */
export function lazy<T>(create: () => T): () => T {
  let cached: { value: T } | undefined;
  return () => (cached ??= { value: create() }).value;
}

/** Names come from callers, so no more than this many are kept, and none that is longer than this. */
const NAME_LIMIT = 256;

/** Keeps what `compute` returned for the latest names. It is for names alone, never for a secret. */
export function byName<T>(compute: (name: string) => T): (name: string) => T {
  const known = new Map<string, T>();
  return (name) => {
    let result = known.get(name);
    if (result !== undefined) return result;
    result = compute(name);
    if (known.size === NAME_LIMIT) known.clear();
    if (name.length <= NAME_LIMIT) known.set(name, result);
    return result;
  };
}
