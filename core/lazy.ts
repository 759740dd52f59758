/** Defers `create` to the first call and keeps its result, so that importing a table is free. */
export function lazy<T>(create: () => T): () => T {
  let cached: { value: T } | undefined;
  return () => (cached ??= { value: create() }).value;
}
