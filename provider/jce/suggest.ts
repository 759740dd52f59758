/** The Levenshtein distance. */
function distance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(row[j] + (a[i] === b[j] ? 0 : 1), row[j + 1] + 1, next[j] + 1));
    }
    row = next;
  }
  return row[b.length];
}

/** The first of the names closest to `typed`, ignoring case, if it is close enough to be meant. */
export function closest(typed: string, names: Iterable<string>): string | undefined {
  let best: string | undefined, least = Math.min(4, Math.floor(typed.length / 3) + 1);
  for (const name of names) {
    if (Math.abs(name.length - typed.length) >= least) continue;
    const edits = distance(typed.toUpperCase(), name.toUpperCase());
    if (edits < least) [best, least] = [name, edits];
  }
  return best;
}
